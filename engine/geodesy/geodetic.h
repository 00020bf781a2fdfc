#pragma once

#include <Eigen/Core>

namespace backsight {

/// On the GRS 80 ellipsoid, which the orbits' frames share.
struct Geodetic {
  double latitude_rad = 0;
  double longitude_rad = 0;
  double height_m = 0;
};

[[nodiscard]] Geodetic geodetic_of(const Eigen::Vector3d& ecef_m);
[[nodiscard]] Eigen::Vector3d ecef_of(const Geodetic& place);
[[nodiscard]] Eigen::Matrix3d enu_from_ecef(const Geodetic& place);

struct SkyDirection {
  double azimuth_rad = 0;  ///< Clockwise from north, in [0, 2 pi).
  double elevation_rad = 0;
};

[[nodiscard]] SkyDirection sky_direction_of(const Eigen::Vector3d& enu);
[[nodiscard]] Eigen::Vector3d enu_of(const SkyDirection& direction);

}  // namespace backsight
