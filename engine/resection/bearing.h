#pragma once

#include <Eigen/Core>

namespace backsight {

/// A sighting freed from the lens, as the minimal solvers take it.
struct Bearing {
  Eigen::Vector3d ray_in_camera;  ///< Of unit length.
  Eigen::Vector3d landmark_m;
};

}  // namespace backsight
