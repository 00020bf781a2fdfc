#include "widgets/drawing/gnss_plots.h"

#include <QObject>
#include <algorithm>

#include "widgets/drawing/sky_picture.h"
#include "widgets/text/gnss_facts.h"
#include "widgets/text/numbers.h"

namespace backsight {
namespace {

constexpr qsizetype kMostLinePoints = 2000;
constexpr qsizetype kMostDots = 400;

/// Keeps the lowest and the highest point of each stretch.
QList<QPointF> with_extremes_only(const QList<QPointF>& points, qsizetype most) {
  if (points.size() <= most) {
    return points;
  }
  QList<QPointF> kept;
  for (qsizetype stretch = 0; stretch < most / 2; ++stretch) {
    const auto [lowest, highest] = std::ranges::minmax_element(
        points.begin() + 2 * stretch * points.size() / most,
        points.begin() + 2 * (stretch + 1) * points.size() / most, {}, &QPointF::y);
    kept << *std::min(lowest, highest) << *std::max(lowest, highest);
  }
  return kept;
}

QList<QPointF> evenly_thinned(const QList<QPointF>& points, qsizetype most) {
  QList<QPointF> kept;
  for (qsizetype index = 0; index < points.size(); index += 1 + points.size() / most) {
    kept << points[index];
  }
  return kept;
}

Curve failure_dots(const QList<QPointF>& points) {
  return {QObject::tr("failed"), QPen(colours::kVermilion, 4), evenly_thinned(points, kMostDots), true};
}

}  // namespace

GnssPlots::GnssPlots(const GnssSolution& solution) : solution_(&solution) {
  const GpsTime first = solution.epochs.front().time;
  const bool is_long = solution.epochs.back().time - first > 7200;
  unit_s_ = is_long ? 3600 : 60;
  zero_ = first + -std::fmod(first.seconds_of_week(), is_long ? kSecondsPerDay : 3600);
  for (Eigen::Index axis = 0; axis < 3; ++axis) {
    std::vector<double> values_m;
    for (const EpochSolution& epoch : solution.epochs) {
      if (epoch.has_position()) {
        values_m.push_back(epoch.marker_ecef_m[axis]);
      }
    }
    std::ranges::nth_element(values_m, values_m.begin() + std::ssize(values_m) / 2);
    median_ecef_m_[axis] = values_m.at(values_m.size() / 2);
  }
  enu_from_ecef_ = enu_from_ecef(geodetic_of(median_ecef_m_));
}

Plot GnssPlots::over_time(const QString& title,
                          const std::vector<std::pair<QString, ValueOf>>& series) const {
  Plot plot{.x = {.title = (unit_s_ > 60 ? QObject::tr("Hours after %1, GPS time")
                                         : QObject::tr("Minutes after %1, GPS time"))
                               .arg(text_of(zero_).left(16))},
            .y = {.title = title}};
  const std::array inks{colours::kOrange, colours::kBlue, colours::kGreen};
  for (const auto& [name, value_of] : series) {
    QList<QPointF> points;
    for (const EpochSolution& epoch : solution_->epochs) {
      if (const double value = value_of(epoch); std::isfinite(value)) {
        points << QPointF(time_coordinate(epoch.time), value);
      }
    }
    plot.curves.push_back(
        {name, QPen(inks.at(plot.curves.size()), 1.2), with_extremes_only(points, kMostLinePoints)});
  }
  fit_axes(plot, true);
  plot.x.lowest = time_coordinate(solution_->epochs.front().time);
  plot.x.highest = std::max(plot.x.lowest + 0.01, time_coordinate(solution_->epochs.back().time));
  QList<QPointF> failures;
  for (const EpochSolution& epoch : solution_->epochs) {
    if (epoch.status != EpochStatus::passed) {
      failures << QPointF(time_coordinate(epoch.time), std::lerp(plot.y.lowest, plot.y.highest, 0.98));
    }
  }
  if (!failures.empty()) {
    plot.curves.push_back(failure_dots(failures));
    plot.curves.back().name = QObject::tr("not passed");
  }
  return plot;
}

Plot GnssPlots::position() const {
  const auto axis = [this](Eigen::Index index) {
    return [this, index](const EpochSolution& epoch) { return offset_enu_m(epoch)[index]; };
  };
  return over_time(
      QObject::tr("From the median [m]"),
      {{QObject::tr("east"), axis(0)}, {QObject::tr("north"), axis(1)}, {QObject::tr("up"), axis(2)}});
}

Plot GnssPlots::sigmas() const {
  const auto axis = [](Eigen::Index index) {
    return [index](const EpochSolution& epoch) { return epoch.sigma_enu_m()[index]; };
  };
  return over_time(
      "σ [m]",
      {{QObject::tr("east"), axis(0)}, {QObject::tr("north"), axis(1)}, {QObject::tr("up"), axis(2)}});
}

Plot GnssPlots::geometry() const {
  return over_time({}, {{"PDOP", [](const EpochSolution& epoch) { return epoch.dop.position; }},
                        {QObject::tr("satellites"), [](const EpochSolution& epoch) {
                           return static_cast<double>(epoch.count(RangeStatus::used));
                         }}});
}

Plot GnssPlots::residuals() const {
  Plot plot{.x = {.title = QObject::tr("Elevation [°]")}, .y = {.title = QObject::tr("Code residual [m]")}};
  const std::size_t step = 1 + solution_->epochs.size() / 300;
  for (const GnssSystem system : kRangingSystems) {
    QList<QPointF> points;
    for (std::size_t epoch = 0; epoch < solution_->epochs.size(); epoch += step) {
      for (const SatelliteResult& result : solution_->epochs[epoch].satellites) {
        if (result.satellite.system == system && result.status == RangeStatus::used &&
            std::isfinite(result.residual_m)) {
          points << QPointF(to_degrees(result.elevation_rad), result.residual_m);
        }
      }
    }
    if (!points.empty()) {
      plot.curves.push_back(
          {to_qt(name_of(system)), QPen(colour_of(system), 4), evenly_thinned(points, kMostDots), true});
    }
  }
  fit_axes(plot, true);
  plot.x.lowest = 0;
  plot.x.highest = 90;
  return plot;
}

Plot GnssPlots::ground_track() const {
  QList<QPointF> all;
  QList<QPointF> failures;
  for (const EpochSolution& epoch : solution_->epochs) {
    if (epoch.has_position()) {
      all << QPointF(offset_enu_m(epoch).x(), offset_enu_m(epoch).y());
    }
    if (epoch.status == EpochStatus::failed) {
      failures << all.back();
    }
  }
  Plot plot{.x = {.title = QObject::tr("East of the median [m]")},
            .y = {.title = QObject::tr("North [m]")},
            .curves = {{{}, QPen(colours::kBlue, 1), with_extremes_only(all, kMostLinePoints)}},
            .is_to_scale = true};
  if (!failures.empty()) {
    plot.curves.push_back(failure_dots(failures));
  }
  fit_axes(plot, false);
  return plot;
}

QStringList epoch_unknown_names() {
  return {QObject::tr("East"), QObject::tr("North"), QObject::tr("Up"), QObject::tr("Clock")};
}

Plot epoch_correlation_plot(const EpochSolution& epoch) {
  return epoch.has_position() ? correlation_plot(correlation_of(epoch.covariance_m2), epoch_unknown_names())
                              : Plot{.note = reason_for(epoch.status)};
}

}  // namespace backsight
