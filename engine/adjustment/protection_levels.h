#pragma once

#include <span>
#include <vector>

#include "engine/adjustment/quality.h"

namespace backsight {

struct IntegrityOptions {
  double risk = 1e-4;               ///< Of an error beyond a protection level while the tests pass.
  double fault_probability = 1e-4;  ///< Of each block, independently.

  bool operator==(const IntegrityOptions&) const = default;
};

/// Throws InputError.
void validate(const IntegrityOptions& options);

struct ProtectionLevels {
  double horizontal_m = kInfinity;
  double vertical_m = kInfinity;
};

/// For each block, the sigmas of the difference between the position and that without the block. Zero for a
/// prior or a block that is left out; infinite where nothing checks an error that moves the position.
[[nodiscard]] std::vector<Eigen::Vector3d> separation_sigmas_m(std::span<const ObservationBlock> blocks,
                                                               const BlockWeights& weights,
                                                               const Quality& quality);

/// By solution separation over single faults (docs/integration.md). `rejected` counts the blocks that the
/// tests took out. Infinite if a test fails, or if the faults that are not monitored use up the risk.
[[nodiscard]] ProtectionLevels protection_levels(std::span<const Eigen::Vector3d> separations_m,
                                                 const Quality& quality, std::size_t rejected,
                                                 const IntegrityOptions& options);

}  // namespace backsight
