#pragma once

#include <cstdint>
#include <vector>

#include <Eigen/Core>

#include "engine/adjustment/adjustment_model.h"
#include "engine/adjustment/normal_equations.h"

namespace backsight {

enum class FitStatus : std::uint8_t {
  not_converged,
  converged,
  not_computable,  ///< A block in use has no value at the start.
};

/// A state with its linearisation and the weights that led to it.
struct Fit {
  Eigen::VectorXd state;
  std::vector<ObservationBlock> blocks;
  BlockWeights weights;
  NormalEquations normals;
  FitStatus status = FitStatus::not_converged;
};

/// The model linearised at `state`, with unit weights, ready for fit_least_squares().
[[nodiscard]] Fit start_fit(const AdjustmentModel& model, const Eigen::VectorXd& state);

/// Step lengths, in sigmas of the unknowns, at which an iteration may stop.
inline constexpr double kFinalStepSigmas = 1e-6;
inline constexpr double kRoughStepSigmas = 0.05;

/// Levenberg-Marquardt from `fit.state` with `fit.weights`. Covariances may depend on the state, as with
/// propagated map errors: they are taken afresh at each step.
[[nodiscard]] Fit fit_least_squares(const AdjustmentModel& model, Fit fit,
                                    double stop_sigmas = kFinalStepSigmas);

}  // namespace backsight
