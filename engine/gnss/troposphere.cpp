#include "engine/gnss/troposphere.h"

#include <algorithm>
#include <cmath>

#include "engine/base/numbers.h"

namespace backsight {
namespace {

using NiellTable = Eigen::Matrix<double, 3, 5>;  // a, b and c at latitudes 15°, 30° ... 75°.

Eigen::Vector3d terms_at(const NiellTable& table, double latitude_rad) {
  const double column = std::clamp(std::abs(to_degrees(latitude_rad)) / 15 - 1, 0.0, 4.0);
  const Eigen::Index left = std::min<Eigen::Index>(static_cast<Eigen::Index>(column), 3);
  return table.col(left) + (column - static_cast<double>(left)) * (table.col(left + 1) - table.col(left));
}

double continued_fraction(const Eigen::Vector3d& terms, double sin_elevation) {
  const auto at = [&](double sine) { return sine + terms[0] / (sine + terms[1] / (sine + terms[2])); };
  return at(1) / at(sin_elevation);
}

}  // namespace

Troposphere::Troposphere(const Geodetic& place, GpsTime time)
    : height_m_(std::clamp(place.height_m, -500.0, 40e3)) {
  static const NiellTable kMean{{1.2769934e-3, 1.2683230e-3, 1.2465397e-3, 1.2196049e-3, 1.2045996e-3},
                                {2.9153695e-3, 2.9152299e-3, 2.9288445e-3, 2.9022565e-3, 2.9024912e-3},
                                {62.610505e-3, 62.837393e-3, 63.721774e-3, 63.824265e-3, 64.258455e-3}};
  static const NiellTable kAmplitude{{0, 1.2709626e-5, 2.6523662e-5, 3.4000452e-5, 4.1202191e-5},
                                     {0, 2.1414979e-5, 3.0160779e-5, 7.2562722e-5, 11.723375e-5},
                                     {0, 9.0128400e-5, 4.3497037e-5, 84.795348e-5, 170.37206e-5}};
  static const NiellTable kWet{{5.8021897e-4, 5.6794847e-4, 5.8118019e-4, 5.9727542e-4, 6.1641693e-4},
                               {1.4275268e-3, 1.5138625e-3, 1.4572752e-3, 1.5007428e-3, 1.7599082e-3},
                               {4.3472961e-2, 4.6729510e-2, 4.3908931e-2, 4.4626982e-2, 5.4736038e-2}};
  const double winter =
      std::cos(2 * kPi * (time.decimal_year() - 28 / 365.25)) * (place.latitude_rad < 0 ? -1 : 1);
  hydrostatic_terms_ =
      terms_at(kMean, place.latitude_rad) - winter * terms_at(kAmplitude, place.latitude_rad);
  wet_terms_ = terms_at(kWet, place.latitude_rad);

  const double pressure_hpa = 1013.25 * std::pow(1 - 2.2557e-5 * height_m_, 5.2568);
  hydrostatic_m_ =
      0.0022768 * pressure_hpa / (1 - 0.00266 * std::cos(2 * place.latitude_rad) - 0.28e-6 * height_m_);
  // A rough climate: 27 °C at the equator and -13 °C at the poles, at 70% humidity.
  const double celsius = std::max(-56.5, 27 - 40 * square(std::sin(place.latitude_rad)) - 0.0065 * height_m_);
  const double vapour_hpa = 0.7 * 6.112 * std::exp(17.62 * celsius / (243.12 + celsius));
  wet_m_ = 0.002277 * (1255 / (celsius + 273.15) + 0.05) * vapour_hpa;
}

double Troposphere::hydrostatic_mapping(double sin_elevation) const {
  const double per_kilometre =
      1 / sin_elevation - continued_fraction({2.53e-5, 5.49e-3, 1.14e-3}, sin_elevation);
  return continued_fraction(hydrostatic_terms_, sin_elevation) + per_kilometre * height_m_ / 1000;
}

double Troposphere::wet_mapping(double sin_elevation) const {
  return continued_fraction(wet_terms_, sin_elevation);
}

}  // namespace backsight
