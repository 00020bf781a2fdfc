#pragma once

#include <Eigen/Core>

namespace backsight {

/// Where a camera stands and how it is turned. World: x east, y north, z up. Camera axes as in Camera.
struct Pose {
  Eigen::Vector3d position_m = Eigen::Vector3d::Zero();
  Eigen::Matrix3d world_from_camera = Eigen::Matrix3d::Identity();

  [[nodiscard]] Eigen::Vector3d to_camera(const Eigen::Vector3d& point_in_world) const {
    return world_from_camera.transpose() * (point_in_world - position_m);
  }
};

}  // namespace backsight
