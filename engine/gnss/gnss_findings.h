#pragma once

#include "engine/gnss/gnss_solution.h"

namespace backsight {

/// The gravest first.
[[nodiscard]] std::vector<Message> gnss_findings(const Observations& observations, const Products& products,
                                                 const GnssOptions& options, const GnssSolution& solution);

/// What is missing at one epoch.
[[nodiscard]] std::vector<Message> product_findings(const Products& products,
                                                    const RangeEquations& equations);

/// Whether a finding counts this epoch, or something in it.
[[nodiscard]] bool is_about(const Message& finding, const EpochSolution& epoch);

}  // namespace backsight
