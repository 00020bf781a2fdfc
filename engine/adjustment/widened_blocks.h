#pragma once

#include <span>

#include "engine/adjustment/observation_block.h"

namespace backsight::detail {

/// Copies blocks into the first of `wide`, for a model with further unknowns, whose columns are zero.
inline void copy_widened(std::span<const ObservationBlock> narrow, Eigen::Index further_unknowns,
                         std::span<ObservationBlock> wide) {
  for (auto block = wide.begin(); const ObservationBlock& given : narrow) {
    block->residual = given.residual;
    block->covariance = given.covariance;
    block->is_prior = given.is_prior;
    block->jacobian.setZero(given.jacobian.rows(), given.jacobian.cols() + further_unknowns);
    (block++)->jacobian.leftCols(given.jacobian.cols()) = given.jacobian;
  }
}

}  // namespace backsight::detail
