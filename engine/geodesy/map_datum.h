#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>

#include "engine/base/enum_names.h"

namespace backsight {

enum class HeightType : std::uint8_t {
  as_system,  ///< Above the geoid in a compound system, otherwise ellipsoidal.
  ellipsoidal,
  geoid,
};

constexpr auto names_of(HeightType /*tag*/) {
  using enum HeightType;
  return std::to_array<EnumName<HeightType>>(
      {{as_system, "auto"}, {ellipsoidal, "ellipsoidal"}, {geoid, "geoid"}});
}

/// What it takes, beside the coordinate system, to place a map in the frame of the orbits.
struct MapDatum {
  HeightType heights = HeightType::as_system;
  std::optional<double> geoid_height_m;  ///< Above the map's ellipsoid. Without it a model is used.
  std::string realisation;               ///< A geographic system that stands in for the map's own datum.

  // Where 0, 0, 0 of a map without a coordinate system is, and the true azimuth of its y axis.
  std::optional<double> origin_latitude_deg;
  std::optional<double> origin_longitude_deg;
  double origin_height_m = 0;
  double north_deg = 0;

  bool operator==(const MapDatum&) const = default;
};

/// Throws InputError.
void validate(const MapDatum& datum);

}  // namespace backsight
