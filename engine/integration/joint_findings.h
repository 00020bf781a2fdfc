#pragma once

#include "engine/integration/joint_fit.h"
#include "engine/integration/joint_solution.h"

namespace backsight {

[[nodiscard]] std::vector<Message> joint_findings(const JointModel& model, const JointFit& result,
                                                  const JointSolution& solution);

}  // namespace backsight
