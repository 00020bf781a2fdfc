#include "engine/gnss/ionosphere.h"

#include <algorithm>
#include <cmath>

#include "engine/base/numbers.h"
#include "engine/gnss/satellite.h"

namespace backsight {
namespace {

/// NaN outside the grid.
double tec_in_map(const TecMaps& maps, const TecMap& map, double latitude_deg, double longitude_deg) {
  const GridAxis& across = maps.longitudes;
  const double turn = 360 / std::abs(across.step_deg);
  const double column =
      std::fmod(std::fmod((longitude_deg - across.first_deg) / across.step_deg, turn) + turn, turn);
  double row = (latitude_deg - maps.latitudes.first_deg) / maps.latitudes.step_deg;
  const auto last_row = static_cast<double>(maps.latitudes.count - 1);
  if (row >= -1 && row <= last_row + 1) {
    row = std::clamp(row, 0.0, last_row);  // Global maps end one step short of the poles.
  }
  const bool closes = std::abs(static_cast<double>(across.count) - turn) < 0.5;
  const bool is_on_map =
      row >= 0 && row <= last_row && (closes || column < static_cast<double>(across.count - 1));
  if (!is_on_map) {
    return kUndefined;
  }
  const Eigen::Index top = std::min(static_cast<Eigen::Index>(row), maps.latitudes.count - 2);
  const auto left = static_cast<Eigen::Index>(column);
  const auto along = [&](Eigen::Index line) {
    return std::lerp<double, double, double>(map.tec_units(line, left % across.count),
                                             map.tec_units(line, (left + 1) % across.count),
                                             column - static_cast<double>(left));
  };
  return along(top) + (row - static_cast<double>(top)) * (along(top + 1) - along(top));
}

}  // namespace

double slant_l1_delay_m(const KlobucharModel& model, GpsTime time, const Geodetic& place,
                        const SkyDirection& direction) {
  // Angles are half turns here.
  const double elevation = direction.elevation_rad / kPi;
  const double reach = 0.0137 / (elevation + 0.11) - 0.022;
  const double latitude =
      std::clamp(place.latitude_rad / kPi + reach * std::cos(direction.azimuth_rad), -0.416, 0.416);
  const double longitude =
      place.longitude_rad / kPi + reach * std::sin(direction.azimuth_rad) / std::cos(latitude * kPi);
  const double magnetic = latitude + 0.064 * std::cos((longitude - 1.617) * kPi);
  const Eigen::Vector4d powers(1, magnetic, square(magnetic), square(magnetic) * magnetic);
  const double local_s =
      std::fmod(43200 * longitude + time.seconds_of_week() + kSecondsPerWeek, kSecondsPerDay);
  const double phase = 2 * kPi * (local_s - 50400) / std::max(72000.0, model.period.dot(powers));
  const double daytime_s = std::abs(phase) < 1.57 ? std::max(0.0, model.amplitude.dot(powers)) *
                                                        (1 - square(phase) / 2 + square(square(phase)) / 24)
                                                  : 0;
  return kSpeedOfLight * (1 + 16 * square(0.53 - elevation) * (0.53 - elevation)) * (5e-9 + daytime_s);
}

PiercePoint pierce_point(const Geodetic& place, const SkyDirection& direction, double shell_radius_m) {
  constexpr double kMeanEarthRadiusM = 6371e3;
  const double sin_zenith = kMeanEarthRadiusM / shell_radius_m * std::cos(direction.elevation_rad);
  const double arc = kPi / 2 - direction.elevation_rad - std::asin(sin_zenith);
  const double sin_latitude = std::sin(place.latitude_rad) * std::cos(arc) +
                              std::cos(place.latitude_rad) * std::sin(arc) * std::cos(direction.azimuth_rad);
  return {.latitude_rad = std::asin(std::clamp(sin_latitude, -1.0, 1.0)),
          .longitude_rad =
              place.longitude_rad +
              std::atan2(std::sin(arc) * std::sin(direction.azimuth_rad) * std::cos(place.latitude_rad),
                         std::cos(arc) - std::sin(place.latitude_rad) * sin_latitude),
          .slant_factor = 1 / std::sqrt(1 - square(sin_zenith)),
          .distance_m = arc * shell_radius_m};
}

std::optional<double> vertical_tec_units(const TecMaps& maps, GpsTime time, const PiercePoint& point) {
  constexpr double kOverhangS = 60;  // The maps are in UT.
  constexpr double kLongestIntervalS = 3 * 3600;
  if (maps.maps.size() < 2 ||
      !TimeSpan{maps.maps.front().time, maps.maps.back().time}.contains(time, kOverhangS)) {
    return std::nullopt;
  }
  const auto after =
      std::ranges::lower_bound(maps.maps.begin() + 1, maps.maps.end() - 1, time, {}, &TecMap::time);
  const TecMap& before = *std::prev(after);
  const double interval_s = after->time - before.time;
  const auto between = [&](double turn_deg_per_s) {
    const auto in = [&](const TecMap& map) {
      return tec_in_map(maps, map, to_degrees(point.latitude_rad),
                        to_degrees(point.longitude_rad) + turn_deg_per_s * (time - map.time));
    };
    const double first = in(before);
    return first + (time - before.time) / interval_s * (in(*after) - first);
  };
  double tec_units = between(360 / kSecondsPerDay);
  if (std::isnan(tec_units)) {
    tec_units = between(0);  // Turning can lead off a regional map.
  }
  return std::isnan(tec_units) || interval_s > kLongestIntervalS ? std::nullopt : std::optional(tec_units);
}

}  // namespace backsight
