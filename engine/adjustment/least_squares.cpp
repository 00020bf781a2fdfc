#include "engine/adjustment/least_squares.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "engine/base/numbers.h"

namespace backsight {
namespace {

constexpr int kMaxSteps = 500;
constexpr double kLeastDamping = 1e-9;
constexpr double kMostDamping = 1e6;

// Rounding can leave no downhill step slightly before the stopping length is reached.
constexpr double kStalledStepSigmas = 1e-2;

/// The length of the Gauss-Newton step in sigmas, which are widened where the residuals exceed them.
double remaining_step_sigmas(const NormalEquations& normals) {
  Eigen::MatrixXd matrix = normals.matrix;
  matrix.diagonal() *= 1 + 1e-14;  // A rank defect still converges, and is named afterwards.
  matrix.diagonal().array() += 1e-100;
  const auto step = solve_positive_definite(matrix, normals.right_side);
  const double variance_factor = std::max(1.0, normals.square_sum / std::max(1, normals.redundancy));
  return step ? std::sqrt(std::abs(step->dot(normals.right_side)) / variance_factor) : kInfinity;
}

}  // namespace

Fit start_fit(const AdjustmentModel& model, const Eigen::VectorXd& state) {
  Fit fit{.state = state};
  model.linearise(state, fit.blocks);
  fit.weights = unit_weights(fit.blocks);
  return fit;
}

Fit fit_least_squares(const AdjustmentModel& model, Fit fit, double stop_sigmas) {
  fit.normals = normal_equations(fit.blocks, fit.weights);
  if (!std::isfinite(fit.normals.square_sum)) {
    fit.status = FitStatus::not_computable;
    return fit;
  }
  std::vector<ObservationBlock> trial_blocks;
  double remaining_sigmas = remaining_step_sigmas(fit.normals);
  double damping = 0;
  for (int count = 0; count < kMaxSteps && remaining_sigmas > stop_sigmas && damping < kMostDamping;
       ++count) {
    Eigen::MatrixXd damped = fit.normals.matrix;
    damped.diagonal() += damping * fit.normals.matrix.diagonal().cwiseMax(1e-12);
    const auto step = solve_positive_definite(damped, fit.normals.right_side);
    double gain = 0;
    if (step) {
      Eigen::VectorXd trial_state = model.moved(fit.state, *step);
      model.linearise(trial_state, trial_blocks);
      NormalEquations trial = normal_equations(trial_blocks, fit.weights);
      const double promised = step->dot(2 * fit.normals.right_side - fit.normals.matrix * *step);
      gain = (fit.normals.square_sum - trial.square_sum) / promised;
      if (gain < 0.75) {
        // Covariances that move with the state can hide a gain under the weights that the step was made for.
        gain = std::max(
            gain, (fit.normals.square_sum - square_sum(trial_blocks, fit.blocks, fit.weights)) / promised);
      }
      if (gain > 0) {
        fit.state = std::move(trial_state);
        fit.normals = std::move(trial);
        fit.blocks.swap(trial_blocks);
        remaining_sigmas = remaining_step_sigmas(fit.normals);
      }
    }
    if (gain > 0.75) {
      damping /= 5;
    } else if (std::isnan(gain) || gain < 0.25) {
      damping = std::max(kLeastDamping, damping * (gain > 0 ? 3 : 10));
    }
  }
  fit.status = remaining_sigmas <= std::max(stop_sigmas, kStalledStepSigmas) ? FitStatus::converged
                                                                             : FitStatus::not_converged;
  return fit;
}

}  // namespace backsight
