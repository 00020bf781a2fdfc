#include "engine/gnss/sky.h"

#include <cmath>
#include <set>

#include "engine/base/error.h"
#include "engine/gnss/range_equations.h"
#include "engine/gnss/range_model.h"

namespace backsight {

double SkyMask::lowest_elevation_rad(double azimuth_rad) const {
  const double across = std::abs(std::sin(azimuth_rad - to_radians(street_azimuth_deg)));
  return std::max(to_radians(elevation_deg), std::atan2(wall_height_m * across, street_width_m / 2));
}

void validate(const SkyMask& mask) {
  require_within(phrase("The elevation mask"), mask.elevation_deg, 0, 89);
  require_within(phrase("The street's azimuth"), mask.street_azimuth_deg, -360, 360);
  require_within(phrase("The street's width"), mask.street_width_m, 0.1, 1e4);
  require_within(phrase("The walls' height"), mask.wall_height_m, 0, 1e4);
}

void validate(std::span<const SkySatellite> sky) {
  std::set<SatelliteId> seen;
  for (const SkySatellite& satellite : sky) {
    const std::string name = to_text(satellite.id);
    if (!seen.insert(satellite.id).second || std::ranges::count(kRangingSystems, satellite.id.system) == 0) {
      throw InputError(make_message(MessageCode::satellite_invalid, name));
    }
    require_within(phrase("The azimuth of {0}", name), satellite.azimuth_deg, -360, 360);
    require_within(phrase("The elevation of {0}", name), satellite.elevation_deg, -90, 90);
    require_within(phrase("The sigma of {0}", name), satellite.sigma_m, 1e-3, 1e4);
  }
}

std::vector<SkySatellite> sky_at(const Ephemerides& ephemerides, GpsTime time, const Geodetic& place) {
  constexpr double kZenithSigmaM = 0.6;  // Noise, multipath, and what the atmosphere's models leave.
  std::vector<SkySatellite> sky;
  for (const SatelliteId id : ephemerides.satellites()) {
    if (const Ephemeris* ephemeris = ephemerides.find(id, time);
        ephemeris != nullptr && ephemeris->is_healthy) {
      const SkyDirection direction = sky_direction_of(
          enu_from_ecef(place) * (state_at(*ephemeris, time).position_ecef_m - ecef_of(place)));
      if (direction.elevation_rad > to_radians(1)) {
        sky.push_back(
            {id, to_degrees(direction.azimuth_rad), to_degrees(direction.elevation_rad),
             std::hypot(broadcast_sigma_m(id.system), kZenithSigmaM / std::sin(direction.elevation_rad))});
      }
    }
  }
  if (sky.empty()) {
    const auto span = ephemerides.span();
    throw InputError(
        make_message(MessageCode::sky_not_covered, to_iso(time), span ? to_text(*span) : "nothing"));
  }
  return sky;
}

RangeEquations planned_ranges(std::span<const SkySatellite> sky, const SkyMask& mask) {
  std::vector<Range> ranges;
  for (const SkySatellite& satellite : sky) {
    const SkyDirection direction{to_radians(satellite.azimuth_deg), to_radians(satellite.elevation_deg)};
    Range& range =
        ranges.emplace_back(Range{.satellite = satellite.id,
                                  .status = satellite.is_off ? RangeStatus::excluded : RangeStatus::used,
                                  .clock = {.system = satellite.id.system},
                                  .direction = direction,
                                  .gradient = -enu_of(direction),
                                  .code_m = 0,
                                  .code_noise_m = satellite.sigma_m});
    if (direction.elevation_rad < mask.lowest_elevation_rad(direction.azimuth_rad)) {
      range.status = RangeStatus::below_mask;
    }
  }
  mark_lone_ranges(ranges);
  return code_rows({}, Eigen::Vector3d::Zero(), std::move(ranges));
}

}  // namespace backsight
