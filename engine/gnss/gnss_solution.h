#pragma once

#include <vector>

#include "engine/base/message.h"
#include "engine/base/progress.h"
#include "engine/gnss/epoch_solution.h"
#include "engine/gnss/gnss_options.h"
#include "engine/gnss/observations.h"
#include "engine/gnss/products.h"

namespace backsight {

struct GnssSolution {
  std::vector<EpochSolution> epochs;  ///< One for each of the observations'.
  std::vector<Message> messages;      ///< What is missing and what that costs, and what the tests found.

  [[nodiscard]] std::size_t count(EpochStatus status) const;
  [[nodiscard]] std::size_t solved_count() const;
};

/// Epochs that cannot be solved say why. Throws InputError for invalid options, or Cancelled.
[[nodiscard]] GnssSolution solve_gnss(const Observations& observations, const Products& products,
                                      const GnssOptions& options, Progress& progress);

}  // namespace backsight
