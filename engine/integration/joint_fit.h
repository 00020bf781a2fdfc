#pragma once

#include "engine/adjustment/least_squares.h"
#include "engine/integration/joint_model.h"
#include "engine/resection/resection.h"

namespace backsight {

struct JointFit {
  Fit fit;
  Quality quality;
  std::vector<std::size_t> rejectable;
  std::vector<AlternativePose> alternatives;
  /// Where GNSS puts the antenna, from where the marks put it, if that explains the residuals best.
  std::optional<Eigen::Vector3d> mismatch_m;
};

/// `resection` is that of the marks alone, or null. Throws UnsolvableError.
[[nodiscard]] JointFit fit_jointly(const JointModel& model, const Resection* resection);

}  // namespace backsight
