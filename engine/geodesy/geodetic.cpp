#include "engine/geodesy/geodetic.h"

#include <cmath>

#include <erfa.h>
#include <erfam.h>

#include "engine/base/numbers.h"

namespace backsight {

Geodetic geodetic_of(const Eigen::Vector3d& ecef_m) {
  Eigen::Vector3d point_m = ecef_m;
  Geodetic place;
  eraGc2gd(ERFA_GRS80, point_m.data(), &place.longitude_rad, &place.latitude_rad, &place.height_m);
  return place;
}

Eigen::Vector3d ecef_of(const Geodetic& place) {
  Eigen::Vector3d ecef_m;
  eraGd2gc(ERFA_GRS80, place.longitude_rad, place.latitude_rad, place.height_m, ecef_m.data());
  return ecef_m;
}

Eigen::Matrix3d enu_from_ecef(const Geodetic& place) {
  const double sin_latitude = std::sin(place.latitude_rad);
  const double cos_latitude = std::cos(place.latitude_rad);
  const double sin_longitude = std::sin(place.longitude_rad);
  const double cos_longitude = std::cos(place.longitude_rad);
  return Eigen::Matrix3d{{-sin_longitude, cos_longitude, 0},
                         {-sin_latitude * cos_longitude, -sin_latitude * sin_longitude, cos_latitude},
                         {cos_latitude * cos_longitude, cos_latitude * sin_longitude, sin_latitude}};
}

SkyDirection sky_direction_of(const Eigen::Vector3d& enu) {
  const double azimuth_rad = std::atan2(enu.x(), enu.y());
  return {azimuth_rad < 0 ? azimuth_rad + 2 * kPi : azimuth_rad, std::atan2(enu.z(), enu.head<2>().norm())};
}

Eigen::Vector3d enu_of(const SkyDirection& direction) {
  const double level = std::cos(direction.elevation_rad);
  return {level * std::sin(direction.azimuth_rad), level * std::cos(direction.azimuth_rad),
          std::sin(direction.elevation_rad)};
}

}  // namespace backsight
