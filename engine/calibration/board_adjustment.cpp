#include "engine/calibration/board_adjustment.h"

#include <Eigen/Geometry>
#include <ceres/iteration_callback.h>
#include <ceres/manifold.h>
#include <ceres/problem.h>
#include <ceres/sized_cost_function.h>
#include <ceres/solver.h>

#include "engine/adjustment/normal_equations.h"
#include "engine/base/numbers.h"

namespace backsight {
namespace {

/// A fisheye leaves the last unused.
constexpr int kLensSize = 9;
using Lens = Eigen::Vector<double, kLensSize>;
/// A shift of the position, and a rotation vector about the camera's axes.
using PoseChange = Eigen::Vector<double, 6>;

Lens lens_of(const Camera& camera) {
  Lens lens = Lens::Zero();
  const Eigen::VectorXd parameters = lens_parameters(camera);
  lens.head(parameters.size()) = parameters;
  return lens;
}

Camera with_lens(Camera camera, const Lens& lens) {
  camera.focal_px = lens.head<2>();
  camera.principal_point_px = lens.segment<2>(2);
  camera.distortion = camera.model == LensModel::fisheye
                          ? Distortion{.k1 = lens[4], .k2 = lens[5], .k3 = lens[6], .k4 = lens[7]}
                          : Distortion{lens[4], lens[5], lens[6], lens[7], lens[8]};
  return camera;
}

Pose changed(const Pose& pose, const PoseChange& change) {
  const Eigen::Quaterniond turn(1, change[3] / 2, change[4] / 2, change[5] / 2);
  return {pose.position_m + change.head<3>(), pose.world_from_camera * turn.normalized().toRotationMatrix()};
}

/// One corner. It calls the engine's own projection, so that calibration and resection cannot differ.
class CornerCost final : public ceres::SizedCostFunction<2, kLensSize, 6> {
 public:
  using LensJacobian = Eigen::Matrix<double, 2, kLensSize, Eigen::RowMajor>;
  using PoseJacobian = Eigen::Matrix<double, 2, 6, Eigen::RowMajor>;

  CornerCost(const BoardBundle& start, const BoardObservation& observation)
      : start_(&start), observation_(&observation) {}

  bool Evaluate(const double* const* parameters, double* residuals, double** jacobians) const override {
    const std::span blocks(parameters, 2);
    const Lens lens(blocks[0]);
    const PoseChange change(blocks[1]);
    const Eigen::Vector3d in_camera = point_in_camera(change);
    const auto projection = project(with_lens(start_->camera, lens), in_camera);
    if (!projection) {
      return false;
    }
    Eigen::Map<Eigen::Vector2d>{residuals} =
        (projection->pixel - observation_->pixel) / observation_->sigma_px;
    if (jacobians == nullptr) {
      return true;
    }
    // The pixel is linear in each lens term by itself, so a difference is exact.
    LensJacobian by_lens;
    for (int term = 0; term < kLensSize; ++term) {
      constexpr double kStep = 1e-4;
      const auto stepped = project(with_lens(start_->camera, lens + kStep * Lens::Unit(term)), in_camera);
      by_lens.col(term) = (stepped.value_or(*projection).pixel - projection->pixel) / kStep;
    }
    PoseJacobian by_pose;
    for (int term = 0; term < 6; ++term) {
      constexpr double kStep = 1e-5;
      by_pose.col(term) = projection->pixel_by_point *
                          (point_in_camera(change + kStep * PoseChange::Unit(term)) -
                           point_in_camera(change - kStep * PoseChange::Unit(term))) /
                          (2 * kStep);
    }
    const std::span outputs(jacobians, 2);
    if (outputs[0] != nullptr) {
      Eigen::Map<LensJacobian>{outputs[0]} = by_lens / observation_->sigma_px;
    }
    if (outputs[1] != nullptr) {
      Eigen::Map<PoseJacobian>{outputs[1]} = by_pose / observation_->sigma_px;
    }
    return true;
  }

 private:
  [[nodiscard]] Eigen::Vector3d point_in_camera(const PoseChange& change) const {
    return changed(start_->poses[observation_->view], change).to_camera(observation_->point_m);
  }

  const BoardBundle* start_;
  const BoardObservation* observation_;
};

/// Ceres is not to be left by an exception, so the cancellation is thrown again afterwards.
class CancelCheck final : public ceres::IterationCallback {
 public:
  explicit CancelCheck(Progress& progress) : progress_(&progress) {}

  ceres::CallbackReturnType operator()(const ceres::IterationSummary& /*summary*/) override {
    try {
      progress_->report(0, 1);
      return ceres::SOLVER_CONTINUE;
    } catch (const Cancelled&) {
      return ceres::SOLVER_ABORT;
    }
  }

 private:
  Progress* progress_;
};

}  // namespace

Eigen::Vector2d BoardBundle::residual_px(const BoardObservation& observation) const {
  const auto projection = project(camera, poses[observation.view].to_camera(observation.point_m));
  return projection ? (observation.pixel - projection->pixel).eval() : Eigen::Vector2d::Constant(kUndefined);
}

Eigen::VectorXd lens_parameters(const Camera& camera) {
  const Distortion& terms = camera.distortion;
  const bool is_fisheye = camera.model == LensModel::fisheye;
  Lens lens;
  lens << camera.focal_px, camera.principal_point_px, terms.k1, terms.k2, is_fisheye ? terms.k3 : terms.p1,
      is_fisheye ? terms.k4 : terms.p2, terms.k3;
  return lens.head(is_fisheye ? kLensSize - 1 : kLensSize);
}

bool adjust_bundle(BoardBundle& bundle, const std::vector<BoardObservation>& observations,
                   const std::vector<int>& held, Progress& progress) {
  Lens lens = lens_of(bundle.camera);
  std::vector<PoseChange> changes(bundle.poses.size(), PoseChange::Zero());
  ceres::Problem problem;
  for (const BoardObservation& observation : observations) {
    problem.AddResidualBlock(std::make_unique<CornerCost>(bundle, observation).release(), nullptr,
                             lens.data(), changes[observation.view].data());
  }
  if (!held.empty()) {
    problem.SetManifold(lens.data(), std::make_unique<ceres::SubsetManifold>(kLensSize, held).release());
  }
  CancelCheck cancel_check(progress);
  ceres::Solver::Options options;
  options.linear_solver_type = ceres::DENSE_SCHUR;
  options.max_num_iterations = 200;
  options.function_tolerance = held.empty() ? 1e-10 : 1e-4;
  options.parameter_tolerance = 1e-12;
  options.logging_type = ceres::SILENT;
  options.callbacks = {&cancel_check};
  ceres::Solver::Summary summary;
  ceres::Solve(options, &problem, &summary);
  progress.report(0, 1);

  bundle.camera = with_lens(bundle.camera, lens);
  std::ranges::transform(bundle.poses, changes, bundle.poses.begin(), changed);
  return summary.termination_type == ceres::CONVERGENCE;
}

std::optional<Eigen::MatrixXd> lens_covariance(const BoardBundle& bundle,
                                               const std::vector<BoardObservation>& observations) {
  const Lens lens = lens_of(bundle.camera);
  const PoseChange no_change = PoseChange::Zero();
  const std::array parameters{lens.data(), no_change.data()};
  std::vector<Eigen::MatrixXd> normals(bundle.poses.size(),
                                       Eigen::MatrixXd::Zero(kLensSize + 6, kLensSize + 6));
  for (const BoardObservation& observation : observations) {
    Eigen::Vector2d residual;
    CornerCost::LensJacobian by_lens;
    CornerCost::PoseJacobian by_pose;
    std::array jacobians{by_lens.data(), by_pose.data()};
    if (CornerCost(bundle, observation).Evaluate(parameters.data(), residual.data(), jacobians.data())) {
      Eigen::Matrix<double, 2, kLensSize + 6> jacobian;
      jacobian << by_lens, by_pose;
      normals[observation.view] += jacobian.transpose().lazyProduct(jacobian);
    }
  }
  const Eigen::Index size = lens_parameters(bundle.camera).size();
  Eigen::MatrixXd reduced = Eigen::MatrixXd::Zero(size, size);
  for (const Eigen::MatrixXd& view : normals) {
    const auto pose_covariance = covariance_of_unknowns(view.bottomRightCorner(6, 6));
    if (!pose_covariance) {
      return std::nullopt;
    }
    reduced += view.topLeftCorner(size, size) -
               view.topRightCorner(size, 6) * *pose_covariance * view.bottomLeftCorner(6, size);
  }
  return covariance_of_unknowns(reduced);
}

}  // namespace backsight
