#pragma once

#include <cstdint>
#include <vector>

#include "engine/adjustment/least_squares.h"
#include "engine/adjustment/quality.h"

namespace backsight {

inline constexpr double kHuberConstant = 1.345;

enum class HuberUpdate : std::uint8_t {
  fresh,       ///< The start weight times Huber's factor.
  cumulative,  ///< The previous weight times Huber's factor.
};

struct HuberOptions {
  HuberUpdate update = HuberUpdate::fresh;
  double least_scale = 1e-6;  ///< Keeps rounding noise from being reweighted.
  double stop_sigmas = 1e-4;  ///< The change of the unknowns at which to stop; the weights may never settle.
  int max_iterations = 200;
};

struct HuberFit {
  Fit fit;
  std::vector<BlockWeights> weights_by_iteration;  ///< The first are the start weights.
};

/// 1.4826 times the median of |residual| / sigma over the rows in use, without the priors.
[[nodiscard]] double robust_scale(const Fit& fit);

/// Iteratively reweighted least squares with one Huber factor per row. The first factors come from the
/// residuals at `start.state`.
[[nodiscard]] HuberFit fit_huber(const AdjustmentModel& model, Fit start, const HuberOptions& options = {});

/// The redundancy numbers as weights, which takes influence from leverage observations.
[[nodiscard]] BlockWeights redundancy_weights(const Fit& fit, const Quality& quality);

/// Redundancy weights say nothing about an observation's noise, so with them the inverse normal matrix is not
/// the covariance. This propagates the stated sigmas through the weighted solution.
[[nodiscard]] Eigen::MatrixXd propagated_covariance(const Fit& fit,
                                                    const Eigen::MatrixXd& inverse_normal_matrix);

}  // namespace backsight
