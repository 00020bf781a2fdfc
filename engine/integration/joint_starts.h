#pragma once

#include "engine/integration/joint_model.h"

namespace backsight {

/// Start poses for marks that are too few for a resection: at the GNSS position if there is one, and all
/// round the first landmark.
[[nodiscard]] std::vector<Pose> joint_starts(const JointProblem& problem);

}  // namespace backsight
