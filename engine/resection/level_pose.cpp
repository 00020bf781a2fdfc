#include "engine/resection/level_pose.h"

#include <algorithm>
#include <cmath>

#include "engine/base/numbers.h"
#include "engine/camera/attitude.h"

namespace backsight {

std::vector<Pose> level_poses(const Bearing& first, const Bearing& second) {
  // The baseline as a function of the two depths, for a camera that heads north.
  Eigen::Matrix<double, 3, 2> baseline_by_depths;
  baseline_by_depths << -first.ray_in_camera, second.ray_in_camera;
  baseline_by_depths = rotation_from_heading(0) * baseline_by_depths;
  const Eigen::Vector3d baseline_m = second.landmark_m - first.landmark_m;

  // The depths with the right height difference form a line.
  const Eigen::Vector2d rise = baseline_by_depths.row(2);
  const Eigen::Vector2d foot = rise * baseline_m.z() / rise.squaredNorm();
  const Eigen::Vector2d along(-rise.y(), rise.x());
  const Eigen::Vector2d plan_at_foot = baseline_by_depths.topRows<2>() * foot;
  const Eigen::Vector2d plan_along = baseline_by_depths.topRows<2>() * along;
  const double middle = -plan_at_foot.dot(plan_along) / plan_along.squaredNorm();
  const double spread_squared =
      square(middle) +
      (baseline_m.head<2>().squaredNorm() - plan_at_foot.squaredNorm()) / plan_along.squaredNorm();

  std::vector<Pose> poses;
  for (const double side : {-1.0, 1.0}) {
    const Eigen::Vector2d depths = foot + (middle + side * std::sqrt(std::max(0.0, spread_squared))) * along;
    if (!depths.allFinite() || depths.minCoeff() <= 0) {
      continue;
    }
    const Eigen::Vector3d seen = baseline_by_depths * depths;
    const Eigen::Matrix3d world_from_camera =
        rotation_from_heading(std::atan2(baseline_m.x(), baseline_m.y()) - std::atan2(seen.x(), seen.y()));
    poses.push_back({.position_m = first.landmark_m - depths[0] * world_from_camera * first.ray_in_camera,
                     .world_from_camera = world_from_camera});
  }
  return poses;
}

}  // namespace backsight
