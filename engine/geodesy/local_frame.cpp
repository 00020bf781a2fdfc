#include "engine/geodesy/local_frame.h"

#include <cmath>
#include <utility>

#include <Eigen/Geometry>

namespace backsight {

LocalFrame::LocalFrame(std::optional<CoordinateSystem> system, const Eigen::Vector3d& origin_coordinates)
    : system_(std::move(system)), origin_m_(origin_coordinates) {
  if (!system_) {
    return;
  }
  origin_m_ = system_->to_geocentric_m(origin_coordinates);
  const Eigen::Vector2d place_rad = system_->longitude_latitude_rad(origin_coordinates);
  const Eigen::Vector3d east(-std::sin(place_rad.x()), std::cos(place_rad.x()), 0);
  const Eigen::Vector3d up(std::cos(place_rad.x()) * std::cos(place_rad.y()),
                           std::sin(place_rad.x()) * std::cos(place_rad.y()), std::sin(place_rad.y()));
  const Eigen::Vector3d north = up.cross(east);
  if (!system_->is_geographic()) {
    const Eigen::Vector3d step(0, 10, 0);
    const Eigen::Vector3d chord = system_->to_geocentric_m(origin_coordinates + step) -
                                  system_->to_geocentric_m(origin_coordinates - step);
    convergence_rad_ = std::atan2(chord.dot(east), chord.dot(north));
  }
  const Eigen::Vector3d grid_north = std::cos(convergence_rad_) * north + std::sin(convergence_rad_) * east;
  local_from_geocentric_ << grid_north.cross(up).transpose(), grid_north.transpose(), up.transpose();
}

Eigen::Vector3d LocalFrame::to_local_m(const Eigen::Vector3d& coordinates) const {
  return local_from_geocentric_ *
         ((system_ ? system_->to_geocentric_m(coordinates) : coordinates) - origin_m_);
}

Eigen::Vector3d LocalFrame::to_coordinates(const Eigen::Vector3d& local_m) const {
  const Eigen::Vector3d point_m = origin_m_ + local_from_geocentric_.transpose() * local_m;
  return system_ ? system_->from_geocentric_m(point_m) : point_m;
}

Eigen::Matrix3d LocalFrame::rotation_from(const LocalFrame& other) const {
  return local_from_geocentric_ * other.local_from_geocentric_.transpose();
}

}  // namespace backsight
