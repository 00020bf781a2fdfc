#include "engine/resection/competing_poses.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <Eigen/Geometry>

#include "engine/resection/consensus.h"

namespace backsight {
namespace {

/// Whether two converged fits are less than a tenth of a sigma apart.
bool is_same_minimum(const Fit& first, const Fit& second) {
  const Eigen::AngleAxisd turn(ResectionModel::pose_at(first.state).world_from_camera *
                               ResectionModel::pose_at(second.state).world_from_camera.transpose());
  const auto covariance = covariance_of_unknowns(first.normals.matrix);
  constexpr double kLargestSameTurnRad = 0.02;
  if (!covariance || turn.angle() > kLargestSameTurnRad) {
    return turn.angle() <= kLargestSameTurnRad;
  }
  const double variance_factor =
      std::max(1.0, first.normals.square_sum / std::max(1, first.normals.redundancy));
  return (first.state - second.state).head<3>().squaredNorm() <
         0.01 * variance_factor * covariance->diagonal().head<3>().sum();
}

/// For exact solutions, which the marks cannot rank: cameras are mostly held without roll, and upright.
double awkwardness(const Fit& fit) {
  const Eigen::Matrix3d world_from_camera = ResectionModel::pose_at(fit.state).world_from_camera;
  return std::abs(world_from_camera(2, 0)) + std::max(0.0, world_from_camera(2, 1)) +
         std::max(0.0, world_from_camera(2, 2)) / 2;
}

std::vector<Fit> distinct_minima(const ResectionModel& model, const Fit& known) {
  std::vector<std::size_t> used;
  for (std::size_t i = 0; i < model.sightings().size(); ++i) {
    if (!is_left_out(known.weights[i])) {
      used.push_back(i);
    }
  }
  const Camera camera = model.camera_at(known.state);
  std::vector<Fit> minima;
  for (const Pose& start : rival_starts(camera, model.sightings(), used, model.options().pose_model,
                                        ResectionModel::pose_at(known.state))) {
    Fit rival = start_fit(model, ResectionModel::state_of(start, camera));
    rival.weights = known.weights;
    rival = fit_least_squares(model, std::move(rival));
    const auto is_same = [&](const Fit& other) {
      return other.status == FitStatus::converged && is_same_minimum(other, rival);
    };
    if (rival.status == FitStatus::converged && !is_same(known) && std::ranges::none_of(minima, is_same)) {
      minima.push_back(std::move(rival));
    }
  }
  return minima;
}

}  // namespace

CompetingPoses compare_with_rivals(const ResectionModel& model, Fit fit) {
  std::vector<Fit> fits = distinct_minima(model, fit);
  if (fits.empty()) {
    return {.chosen = std::move(fit)};
  }
  if (fit.status == FitStatus::converged) {
    fits.push_back(std::move(fit));
  }
  const auto square_sum_of = [](const Fit& candidate) { return candidate.normals.square_sum; };
  std::ranges::sort(fits, {}, square_sum_of);
  const double best_sum = square_sum_of(fits.front());
  const int redundancy = fits.front().normals.redundancy;
  const double margin =
      thresholds_for(model.options().levels).critical(1) * std::max(1.0, best_sum / std::max(1, redundancy));
  std::erase_if(fits, [&](const Fit& candidate) { return square_sum_of(candidate) > best_sum + margin; });

  const auto& preferred_m = model.options().preferred_position_m;
  const auto chosen = std::ranges::min_element(fits, {}, [&](const Fit& candidate) {
    if (!covariance_of_unknowns(candidate.normals.matrix)) {
      return kInfinity;
    }
    if (preferred_m) {
      return (ResectionModel::pose_at(candidate.state).position_m - *preferred_m).norm();
    }
    return square_sum_of(candidate) + (redundancy == 0 ? 1e-3 * awkwardness(candidate) : 0);
  });
  CompetingPoses result{.chosen = std::move(*chosen)};
  fits.erase(chosen);
  for (const Fit& other : fits) {
    result.alternatives.push_back(
        {.pose = ResectionModel::pose_at(other.state), .square_sum = square_sum_of(other)});
  }
  return result;
}

}  // namespace backsight
