#pragma once

#include <vector>

#include "engine/adjustment/least_squares.h"
#include "engine/adjustment/quality.h"
#include "engine/resection/resection.h"
#include "engine/resection/resection_model.h"

namespace backsight {

struct Estimate {
  Fit fit;
  Quality quality;             ///< With the a-priori weights.
  Eigen::MatrixXd covariance;  ///< With the final weights.
  std::vector<BlockWeights> weights_by_iteration;
  std::vector<AlternativePose> alternatives;
};

/// Runs the model's estimator from a start of its own finding. Throws UnsolvableError.
[[nodiscard]] Estimate estimate_pose(const ResectionModel& model);

}  // namespace backsight
