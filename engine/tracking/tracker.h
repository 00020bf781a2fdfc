#pragma once

#include <numbers>

#include "engine/base/progress.h"
#include "engine/tracking/association.h"
#include "engine/tracking/sequence.h"
#include "engine/tracking/tracking_options.h"

namespace backsight {

/// Risks are natural logarithms, never above 0; minus infinity where nothing can go wrong.
struct TrackedEpoch {
  std::int64_t epoch = 0;
  Pose pose;
  Eigen::Matrix<double, 6, 6> covariance;  ///< Of the position, and of small turns about the world's axes.
  Hypothesis best;
  Hypothesis second;
  bool is_consistent = true;  ///< Otherwise no association fits, and the pose is the prediction.
  bool is_search_complete = true;

  double least_separation_squared = kInfinity;
  double log_paper_risk = -kInfinity;  ///< Of an incorrect association, by the paper's bound.
  double log_tight_risk = -kInfinity;  ///< By the sum over all hypotheses.
  double log_accumulated_risk = -kInfinity;
  double log_hazard_risk = -kInfinity;

  [[nodiscard]] double log_risk() const { return std::min(log_paper_risk, log_tight_risk); }
  [[nodiscard]] Eigen::Vector3d sigma_position_m() const {
    return covariance.diagonal().head<3>().cwiseSqrt();
  }
};

struct Track {
  std::vector<TrackedEpoch> epochs;  ///< One for each frame.
  std::vector<Message> messages;
};

[[nodiscard]] constexpr double to_log10(double natural_logarithm) {
  return natural_logarithm * std::numbers::log10e;
}

/// Throws InputError for invalid options, or Cancelled.
[[nodiscard]] Track track(const Sequence& sequence, const TrackingOptions& options, Progress& progress);

}  // namespace backsight
