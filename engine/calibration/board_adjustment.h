#pragma once

#include <optional>
#include <vector>

#include "engine/base/progress.h"
#include "engine/camera/camera.h"
#include "engine/camera/pose.h"

namespace backsight {

struct BoardObservation {
  std::size_t view = 0;
  Eigen::Vector3d point_m;
  Eigen::Vector2d pixel;
  double sigma_px = 1;
};

/// A camera, and its pose in the frame of each board.
struct BoardBundle {
  Camera camera;
  std::vector<Pose> poses;

  /// NaN where the camera cannot see the point.
  [[nodiscard]] Eigen::Vector2d residual_px(const BoardObservation& observation) const;
};

/// fx, fy, cx, cy, then k1 k2 p1 p2 k3, or k1 to k4 for a fisheye.
[[nodiscard]] Eigen::VectorXd lens_parameters(const Camera& camera);

/// Improves poses and lens with Ceres. `held` lists the lens parameters to keep. Returns whether it
/// converged.
bool adjust_bundle(BoardBundle& bundle, const std::vector<BoardObservation>& observations,
                   const std::vector<int>& held, Progress& progress);

/// Of the lens parameters, with the poses eliminated. Nothing on a rank defect.
[[nodiscard]] std::optional<Eigen::MatrixXd> lens_covariance(
    const BoardBundle& bundle, const std::vector<BoardObservation>& observations);

}  // namespace backsight
