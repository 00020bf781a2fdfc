#pragma once

#include <optional>
#include <span>
#include <vector>

#include <Eigen/Core>

#include "engine/adjustment/observation_block.h"

namespace backsight {

/// A'WA x = A'We. Row weights D enter as W = sqrt(D) Qy^-1 sqrt(D), which keeps a block's correlations.
struct NormalEquations {
  Eigen::MatrixXd matrix;
  Eigen::VectorXd right_side;
  double square_sum = 0;  ///< e'We; NaN if a block in use cannot be computed.
  int redundancy = 0;     ///< Rows in use less unknowns.
};

[[nodiscard]] NormalEquations normal_equations(std::span<const ObservationBlock> blocks,
                                               const BlockWeights& weights);

/// e'We with the residuals of one linearisation and the covariances of another.
[[nodiscard]] double square_sum(std::span<const ObservationBlock> residuals_from,
                                std::span<const ObservationBlock> covariances_from,
                                const BlockWeights& weights);

/// Weight 1 for every row.
[[nodiscard]] BlockWeights unit_weights(std::span<const ObservationBlock> blocks);

/// Nothing if the matrix is not positive definite.
[[nodiscard]] std::optional<Eigen::VectorXd> solve_positive_definite(const Eigen::MatrixXd& matrix,
                                                                     const Eigen::VectorXd& right_side);

/// The inverse. Nothing on a rank defect, which is judged independently of the unknowns' units.
[[nodiscard]] std::optional<Eigen::MatrixXd> covariance_of_unknowns(const Eigen::MatrixXd& normal_matrix);

/// The unknowns that take part in the least determined directions, for naming a rank defect.
[[nodiscard]] std::vector<Eigen::Index> undetermined_unknowns(const Eigen::MatrixXd& normal_matrix);

/// Largest over smallest eigenvalue: the same for a normal matrix and its inverse. Depends on the units.
[[nodiscard]] double condition_number(const Eigen::MatrixXd& symmetric_matrix);

}  // namespace backsight
