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

struct LastEpoch {
  RangeEquations equations;  ///< With all that the earlier epochs taught. The rows that failed are not used.
  std::size_t failed_epochs = 0;  ///< Among the earlier ones.
};

/// Runs from epoch `first` to `last`. The guess serves if the last has too few satellites for a position of
/// its own.
[[nodiscard]] LastEpoch solve_up_to(const Observations& observations, const Products& products,
                                    const GnssOptions& options, std::size_t first, std::size_t last,
                                    const Eigen::Vector3d& guess_ecef_m, Progress& progress);

}  // namespace backsight
