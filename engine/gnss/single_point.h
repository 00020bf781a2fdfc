#pragma once

#include "engine/gnss/epoch_solution.h"
#include "engine/gnss/range_model.h"

namespace backsight {

/// From one epoch's codes, with no start value. Faulty ranges are rejected as a resection's marks are.
[[nodiscard]] EpochSolution solve_single_point(const RangeModel& model, const TestThresholds& thresholds);

}  // namespace backsight
