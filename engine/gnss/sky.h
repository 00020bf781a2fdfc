#pragma once

#include <span>
#include <vector>

#include "engine/geodesy/geodetic.h"
#include "engine/geodesy/gps_time.h"
#include "engine/gnss/satellite.h"

namespace backsight {

class Ephemerides;
struct RangeEquations;

/// A satellite as planning knows it.
struct SkySatellite {
  SatelliteId id;
  double azimuth_deg = 0;
  double elevation_deg = 0;
  double sigma_m = 1;
  bool is_off = false;

  bool operator==(const SkySatellite&) const = default;
};

/// An elevation limit, and an endless street with the antenna in its middle.
struct SkyMask {
  double elevation_deg = 0;
  double street_azimuth_deg = 0;
  double street_width_m = 20;
  double wall_height_m = 0;  ///< Above the antenna.

  [[nodiscard]] double lowest_elevation_rad(double azimuth_rad) const;
  bool operator==(const SkyMask&) const = default;
};

/// Each throws InputError.
void validate(const SkyMask& mask);
void validate(std::span<const SkySatellite> sky);

/// The healthy satellites above the horizon, with the sigmas of a single point from broadcast products.
[[nodiscard]] std::vector<SkySatellite> sky_at(const Ephemerides& ephemerides, GpsTime time,
                                               const Geodetic& place);

/// Independent codes without errors, with one clock for each system.
[[nodiscard]] RangeEquations planned_ranges(std::span<const SkySatellite> sky, const SkyMask& mask);

}  // namespace backsight
