#pragma once

#include <vector>

#include <Eigen/Core>

namespace backsight {

inline constexpr int kMaxBlockRows = 3;

/// One value per row of a block. Lives on the stack.
using BlockVector = Eigen::Matrix<double, Eigen::Dynamic, 1, Eigen::ColMajor, kMaxBlockRows, 1>;
using BlockMatrix =
    Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::ColMajor, kMaxBlockRows, kMaxBlockRows>;

/// One to three linearised observations that are correlated with each other and with no other block:
/// a mark, a range, a prior.
struct ObservationBlock {
  BlockVector residual;      ///< Observed - computed. NaN where the model cannot compute it.
  Eigen::MatrixXd jacobian;  ///< Of the computed value, with one column per unknown.
  BlockMatrix covariance;
  bool is_prior = false;  ///< A prior is never reweighted or rejected.
};

/// A factor on the a-priori weight of each row of each block. Zeros leave a block out.
using BlockWeights = std::vector<BlockVector>;

[[nodiscard]] inline bool is_left_out(const BlockVector& weight) {
  return weight[0] == 0;
}

}  // namespace backsight
