#pragma once

#include "engine/adjustment/quality.h"

namespace backsight {

/// As analyse_quality(), but of each block only its test and its least redundancy, which is all that the
/// search for outliers asks.
[[nodiscard]] std::optional<Quality> analyse_tests(std::span<const ObservationBlock> blocks,
                                                   const BlockWeights& weights,
                                                   const TestThresholds& thresholds);

}  // namespace backsight
