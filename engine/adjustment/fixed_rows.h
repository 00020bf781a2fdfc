#pragma once

#include <Eigen/Core>

#include "engine/adjustment/observation_block.h"

namespace backsight::detail {

/// A block seen with its row count known to the compiler, which makes the small products several times
/// faster.
template <int Rows, int Unknowns = Eigen::Dynamic>
struct FixedRows {
  using Vector = Eigen::Matrix<double, Rows, 1>;
  using Matrix = Eigen::Matrix<double, Rows, Rows>;
  using Jacobian = Eigen::Matrix<double, Rows, Unknowns>;

  explicit FixedRows(const ObservationBlock& block)
      : residual(block.residual.data()),
        jacobian(block.jacobian.data(), Rows, block.jacobian.cols()),
        covariance(block.covariance.data()) {}

  Eigen::Map<const Vector> residual;
  Eigen::Map<const Jacobian> jacobian;
  Eigen::Map<const Matrix> covariance;
};

/// A mark of a full pose, by far the commonest block.
using PoseMark = FixedRows<2, 6>;

template <typename Visitor>
auto with_fixed_rows(const ObservationBlock& block, const Visitor& visit) {
  switch (block.residual.size()) {
    case 1:
      return visit(FixedRows<1>(block));
    case 2:
      return block.jacobian.cols() == 6 ? visit(PoseMark(block)) : visit(FixedRows<2>(block));
    default:
      return visit(FixedRows<kMaxBlockRows>(block));
  }
}

}  // namespace backsight::detail
