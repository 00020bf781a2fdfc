#pragma once

#include <Eigen/Core>

#include "engine/geodesy/gps_time.h"

namespace backsight {

struct SunAndMoon {
  Eigen::Vector3d sun_ecef_m = Eigen::Vector3d::Zero();
  Eigen::Vector3d moon_ecef_m = Eigen::Vector3d::Zero();
  double earth_rotation_rad = 0;
};

/// Good to about 20 seconds of arc, since UT1 is taken for UTC.
[[nodiscard]] SunAndMoon sun_and_moon_at(GpsTime time);

/// From a station's conventional tide-free position to where it is: degrees 2 and 3 and the K1 resonance of
/// the IERS Conventions (2010), 7.1.1. The terms left out stay below 3 mm.
[[nodiscard]] Eigen::Vector3d solid_tide_ecef_m(const Eigen::Vector3d& station_ecef_m,
                                                const SunAndMoon& bodies);

}  // namespace backsight
