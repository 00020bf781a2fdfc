#include "engine/integration/joint_starts.h"

#include <Eigen/Geometry>

#include "engine/camera/attitude.h"
#include "engine/gnss/epoch_solution.h"

namespace backsight {
namespace {

struct Ray {
  Eigen::Vector3d landmark_m;
  Eigen::Vector3d in_camera;
};

/// Columns: the first direction, the normal of the two, and the third axis.
Eigen::Matrix3d triad(const Eigen::Vector3d& first, const Eigen::Vector3d& second) {
  const Eigen::Vector3d normal = first.cross(second).normalized();
  Eigen::Matrix3d axes;
  axes << first.normalized(), normal, first.normalized().cross(normal);
  return axes;
}

Pose aimed_from(const Eigen::Vector3d& position_m, const std::vector<Ray>& rays, PoseModel model) {
  const Eigen::Vector3d sight_m = rays.front().landmark_m - position_m;
  if (model == PoseModel::full && rays.size() > 1) {
    return {position_m, triad(sight_m, rays.back().landmark_m - position_m) *
                            triad(rays.front().in_camera, rays.back().in_camera).transpose()};
  }
  return {position_m,
          rotation_from_heading(std::atan2(sight_m.x(), sight_m.y()) -
                                std::atan2(rays.front().in_camera.x(), rays.front().in_camera.z()))};
}

}  // namespace

std::vector<Pose> joint_starts(const JointProblem& problem) {
  std::vector<Ray> rays;
  for (const Sighting& sighting : problem.sightings) {
    if (const auto ray = ray_in_camera(problem.camera, sighting.pixel);
        ray && sighting.use != MarkUse::excluded) {
      rays.push_back({sighting.landmark_m, *ray});
    }
  }
  std::vector<Pose> starts;
  if (rays.empty()) {
    return starts;
  }
  if (const auto alone = analyse_ranges(problem.ranges, thresholds_for(problem.options.levels))) {
    const Eigen::Vector3d antenna_m =
        problem.range_origin_m + problem.enu_from_local.transpose() * alone->state.head<3>();
    starts.push_back(aimed_from(antenna_m - Eigen::Vector3d(0, 0, problem.mount.vertical_offset_m), rays,
                                problem.options.pose_model));
  }
  constexpr int kHeadings = 12;
  for (int heading = 0; heading < kHeadings; ++heading) {
    const Eigen::Vector3d direction =
        rotation_from_heading(2 * kPi * heading / kHeadings) * rays.front().in_camera;
    for (const double distance_m : {3, 15, 75}) {
      starts.push_back(
          aimed_from(rays.front().landmark_m - distance_m * direction, rays, problem.options.pose_model));
    }
  }
  return starts;
}

}  // namespace backsight
