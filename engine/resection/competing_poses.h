#pragma once

#include <vector>

#include "engine/adjustment/least_squares.h"
#include "engine/resection/resection.h"
#include "engine/resection/resection_model.h"

namespace backsight {

struct CompetingPoses {
  Fit chosen;
  std::vector<AlternativePose> alternatives;  ///< Those that a test at the options' alpha cannot rule out.
};

/// Looks for other least-squares minima of the same marks, as three marks or a small flat target have.
/// Chooses the best fit, or among comparable ones the nearest to the options' preferred position.
[[nodiscard]] CompetingPoses compare_with_rivals(const ResectionModel& model, Fit fit);

}  // namespace backsight
