#pragma once

#include <string>
#include <vector>

#include <Eigen/Core>
#include <opencv2/core/mat.hpp>

#include "engine/camera/camera.h"
#include "engine/camera/pose.h"

namespace backsight {

// A made-up town hall with numbered, chequered targets. Its front lies along the x axis and faces -y.

struct FacadeTarget {
  std::string id;
  Eigen::Vector3d centre_m;
};

[[nodiscard]] std::vector<FacadeTarget> facade_targets();

/// Whether nothing stands between a point and a target.
[[nodiscard]] bool has_line_of_sight(const Eigen::Vector3d& from_m, const FacadeTarget& target);

/// An RGB photo of the town hall through the camera's lens model, with so many rays per pixel and axis.
[[nodiscard]] cv::Mat3b render_facade(const Camera& camera, const Pose& pose, int rays_per_axis);

}  // namespace backsight
