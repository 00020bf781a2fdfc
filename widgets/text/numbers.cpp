#include "widgets/text/numbers.h"

#include <QFile>
#include <QLocale>
#include <QObject>
#include <algorithm>
#include <cmath>

#include "engine/base/numbers.h"

namespace backsight {
namespace {

QString in_locale(double value, int decimals) {
  QLocale locale;
  locale.setNumberOptions(QLocale::OmitGroupSeparator);
  return locale.toString(value, 'f', decimals);
}

QString symbol_of_unit(double metres) {
  if (metres == 1) {
    return "m";
  }
  if (std::abs(metres - 0.3048) < 1e-9) {
    return "ft";
  }
  return std::abs(metres - 1200.0 / 3937) < 1e-9 ? "ftUS" : QString("× %1 m").arg(exact_text(metres));
}

}  // namespace

QString path_text(const std::filesystem::path& path) {
  return QFile::decodeName(path.c_str());
}

std::filesystem::path to_path(const QString& text) {
  return QFile::encodeName(text).toStdString();
}

QString number_text(double value, int decimals) {
  if (!std::isfinite(value)) {
    return std::isnan(value) ? "–" : "∞";
  }
  const bool rounds_to_zero = std::abs(value) < 0.5 * std::pow(10, -decimals);
  return in_locale(rounds_to_zero ? 0 : value, decimals);
}

QString percent_text(double share, int decimals) {
  return number_text(100 * share, decimals) + '%';
}

QString exact_text(double value) {
  return in_locale(value, QLocale::FloatingPointShortest);
}

QString count_text(std::size_t count) {
  return QString::number(count);
}

int decimals_for(double smallest, int least) {
  constexpr double kMostDecimals = 8;
  return smallest > 0 && std::isfinite(smallest)
             ? static_cast<int>(
                   std::clamp<double>(1 - std::floor(std::log10(smallest)), least, kMostDecimals))
             : least;
}

double round_step_below(double value) {
  const double exponent = std::floor(std::log10(value));
  // Dividing by a whole power of ten gives the double that prints as 0.002; multiplying by 0.001 may not.
  const auto step = [&](double digit) {
    return exponent < 0 ? digit / std::pow(10, -exponent) : digit * std::pow(10, exponent);
  };
  return step(5) <= value ? step(5) : step(step(2) <= value ? 2 : 1);
}

Units::Units(const Project& project)
    : length_symbol_(symbol_of_unit(project.metres_per_unit())),
      height_symbol_(symbol_of_unit(
          project.coordinate_system ? project.coordinate_system->metres_per_height_unit() : 1)),
      metres_per_unit_(project.metres_per_unit()),
      angle_unit_(project.angle_unit),
      has_system_(project.coordinate_system.has_value()),
      is_geographic_(project.coordinate_system && project.coordinate_system->is_geographic()) {}

QString Units::length(double value) const {
  return number_text(value, decimals_for(value, 3)) + ' ' + length_symbol_;
}

double Units::in_angle_unit(double radians) const {
  return angle_unit_ == AngleUnit::gon ? to_gon(radians) : to_degrees(radians);
}

QString Units::angle(double radians, int decimals) const {
  return number_text(in_angle_unit(radians), decimals) + (angle_unit_ == AngleUnit::gon ? " gon" : "°");
}

QString Units::coordinate(Eigen::Index axis, double value, int decimals) const {
  return number_text(value, is_geographic_ && axis < 2 ? decimals + 5 : decimals);
}

QString Units::axis_name(Eigen::Index axis) const {
  if (is_geographic_) {
    return QStringList{QObject::tr("Longitude"), QObject::tr("Latitude"), QObject::tr("Height")}[axis];
  }
  return has_system_
             ? QStringList{QObject::tr("Easting"), QObject::tr("Northing"), QObject::tr("Height")}[axis]
             : QStringList{"X", "Y", "Z"}[axis];
}

QString Units::axis_symbol(Eigen::Index axis) const {
  if (axis == 2) {
    return height_symbol_;
  }
  return is_geographic_ ? "°" : length_symbol_;
}

}  // namespace backsight
