#include "engine/adjustment/quality.h"

#include <algorithm>
#include <cmath>

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>
#include <Eigen/LU>

#include "engine/adjustment/block_tests.h"
#include "engine/adjustment/fixed_rows.h"
#include "engine/adjustment/normal_equations.h"
#include "engine/stats/distributions.h"

namespace backsight {
namespace {

/// A redundancy below this is rounding noise. The MDB would exceed 4000 sigmas.
constexpr double kUncontrolledRedundancy = 1e-6;
/// One row can have less of a direction that is checked.
constexpr double kUncontrolledRowShare = 1e-8;

template <int Rows>
using Square = Eigen::Matrix<double, Rows, Rows>;
template <int Rows>
using Column = Eigen::Matrix<double, Rows, 1>;

/// Eigenvalues in rising order, with their vectors.
template <int Rows>
struct Spectrum {
  // Inlined by force, so that the vectors cost nothing where only the values are read.
  [[gnu::always_inline]] explicit Spectrum(const Square<Rows>& symmetric) {
    if constexpr (Rows == 1) {
      values = symmetric;
      vectors.setOnes();
    } else if constexpr (Rows == 2) {
      // Eigen's closed form rescales and normalises twice, which takes three times as long.
      const double half_difference = (symmetric(0, 0) - symmetric(1, 1)) / 2;
      const double radius = std::sqrt(square(half_difference) + square(symmetric(1, 0)));
      values << symmetric.trace() / 2 - radius, symmetric.trace() / 2 + radius;
      const double longer = std::abs(half_difference) + radius;
      const double length = std::sqrt(2 * radius * longer);
      Eigen::Vector2d major = length > 0 ? Eigen::Vector2d(Eigen::Vector2d(longer, symmetric(1, 0)) / length)
                                         : Eigen::Vector2d::UnitY();
      if (half_difference < 0) {
        major.reverseInPlace();
      }
      vectors << major.y(), major.x(), -major.x(), major.y();
    } else {
      Eigen::SelfAdjointEigenSolver<Square<Rows>> solver;
      solver.computeDirect(symmetric);
      values = solver.eigenvalues();
      vectors = solver.eigenvectors();
    }
  }

  Column<Rows> values;
  Square<Rows> vectors;
};

/// What every block's figures need of the whole adjustment.
struct Adjusted {
  const Eigen::MatrixXd& covariance;
  const Eigen::VectorXd& remaining_step;
  const TestThresholds& thresholds;
  int redundancy;
  bool is_tests_only;
};

template <int Rows>
Square<Rows> cholesky_root(const Square<Rows>& covariance) {
  if constexpr (Rows == 2) {
    const double first = std::sqrt(covariance(0, 0));
    const double below = covariance(1, 0) / first;
    return Eigen::Matrix2d{{first, 0}, {below, std::sqrt(covariance(1, 1) - square(below))}};
  } else {
    return Eigen::LLT<Square<Rows>>(covariance).matrixL();
  }
}

/// A block's diagonal part of M = W Qe W, split into the directions that are checked and those that are not.
template <int Rows>
struct Detectability {
  Square<Rows> matrix = Square<Rows>::Zero();
  Square<Rows> inverse_root = Square<Rows>::Zero();  ///< R with R R' a generalised inverse of `matrix`.
  int rank = 0;
  double least_redundancy = 0;
};

template <int Rows>
Detectability<Rows> detectability(const Square<Rows>& covariance, const Square<Rows>& computed_covariance,
                                  bool in_use, int redundancy) {
  const Square<Rows> root = cholesky_root<Rows>(covariance);
  const Square<Rows> whiten = root.inverse();
  const Spectrum<Rows> leverage(whiten * computed_covariance * whiten.transpose());
  Detectability<Rows> result;
  for (int axis = 0; axis < Rows; ++axis) {
    const double share = in_use ? 1 - leverage.values[axis] : 1 / (1 + leverage.values[axis]);
    if (share < kUncontrolledRedundancy || (in_use && axis >= redundancy)) {
      result.least_redundancy = 0;
      break;
    }
    const Column<Rows> direction = whiten.transpose() * leverage.vectors.col(axis);
    result.matrix += share * direction * direction.transpose();
    result.inverse_root.col(axis) = root * leverage.vectors.col(axis) / std::sqrt(share);
    result.least_redundancy = share;
    ++result.rank;
  }
  return result;
}

Ellipse mdb_ellipse(const Detectability<2>& detectable, double noncentrality) {
  const Spectrum<2> axes(detectable.matrix);
  return {.major = detectable.rank > 1 ? std::sqrt(noncentrality / axes.values[0]) : kInfinity,
          .minor = detectable.rank > 0 ? std::sqrt(noncentrality / axes.values[1]) : kInfinity,
          .angle_rad = axis_angle_rad(axes.vectors.col(0))};
}

/// `shift_by_direction` maps the unit sphere to the shifts caused by the biases on the MDB ellipsoid.
template <int Rows>
PositionShift worst_shift(const Eigen::Matrix<double, 3, Rows>& shift_by_direction) {
  const auto longest = [](const auto& map) {
    return std::sqrt(std::max(0.0, Spectrum<Rows>(map.transpose() * map).values[Rows - 1]));
  };
  return {.horizontal_m = longest(shift_by_direction.template topRows<2>()),
          .vertical_m = shift_by_direction.row(2).norm(),
          .spatial_m = longest(shift_by_direction)};
}

BlockQuality undefined_quality(Eigen::Index rows) {
  const BlockVector undefined = BlockVector::Constant(rows, kUndefined);
  return {.redundancy = BlockVector::Zero(rows),
          .w = undefined,
          .mdb = BlockVector::Constant(rows, kInfinity),
          .estimated_bias = undefined,
          .mdb_ellipse = {.major = kInfinity, .minor = kInfinity}};
}

/// A block against the adjusted unknowns.
template <int Rows>
struct Computed {
  Column<Rows> residual;
  Square<Rows> covariance;                       ///< A Qx A'
  Eigen::Matrix<double, 3, Rows> position_gain;  ///< The position's rows of Qx A'.
};

Computed<2> computed_of(const detail::PoseMark& block, const Adjusted& adjusted) {
  const Eigen::Matrix<double, 2, 6> gain =
      block.jacobian * Eigen::Map<const Square<6>>(adjusted.covariance.data());
  return {block.residual - block.jacobian * adjusted.remaining_step.head<6>(),
          gain * block.jacobian.transpose(), gain.leftCols<3>().transpose()};
}

template <int Rows>
Computed<Rows> computed_of(const detail::FixedRows<Rows>& block, const Adjusted& adjusted) {
  Column<Rows> residual = block.residual;
  Square<Rows> computed_covariance = Square<Rows>::Zero();
  Eigen::Matrix<double, 3, Rows> position_gain;
  for (Eigen::Index unknown = 0; unknown < block.jacobian.cols(); ++unknown) {
    if (unknown >= 3 && block.jacobian.col(unknown).isZero(0)) {
      continue;  // A prior touches few of the unknowns.
    }
    const Column<Rows> gain = block.jacobian.lazyProduct(adjusted.covariance.col(unknown));
    computed_covariance += gain * block.jacobian.col(unknown).transpose();
    residual -= block.jacobian.col(unknown) * adjusted.remaining_step[unknown];
    if (unknown < 3) {
      position_gain.row(unknown) = gain.transpose();
    }
  }
  return {residual, computed_covariance, position_gain};
}

template <int Rows, int Unknowns>
BlockQuality analyse_block(const detail::FixedRows<Rows, Unknowns>& block, bool in_use,
                           const Adjusted& adjusted) {
  BlockQuality quality = undefined_quality(Rows);
  const auto [residual, computed_covariance, position_gain] = computed_of(block, adjusted);
  if (!residual.allFinite()) {
    return quality;
  }

  const Square<Rows> weight = block.covariance.inverse();
  const auto detectable =
      detectability<Rows>(block.covariance, computed_covariance, in_use, adjusted.redundancy);
  const Column<Rows> weighted_residual = (in_use ? weight : detectable.matrix) * residual;
  for (int row = 0; row < Rows && !adjusted.is_tests_only; ++row) {
    const double information = detectable.matrix(row, row);
    if (information > kUncontrolledRowShare * weight(row, row)) {
      quality.w[row] = weighted_residual[row] / std::sqrt(information);
      quality.mdb[row] = std::sqrt(adjusted.thresholds.noncentrality(1) / information);
    }
  }
  if (detectable.rank > 0) {
    const Column<Rows> normalised = detectable.inverse_root.transpose() * weighted_residual;
    quality.estimated_bias.head<Rows>() = detectable.inverse_root * normalised;
    quality.test = {.statistic = normalised.squaredNorm(),
                    .critical = adjusted.thresholds.critical(detectable.rank),
                    .degrees_of_freedom = detectable.rank};
  }
  quality.least_redundancy = detectable.least_redundancy;
  if (adjusted.is_tests_only) {
    return quality;
  }
  const double noncentrality = adjusted.thresholds.noncentrality(Rows);
  if constexpr (Rows == 2) {
    quality.mdb_ellipse = mdb_ellipse(detectable, noncentrality);
  }
  if (in_use) {
    quality.redundancy.head<Rows>() = (block.covariance * detectable.matrix).diagonal();
    quality.shift =
        detectable.rank == Rows
            ? worst_shift<Rows>(std::sqrt(noncentrality) * position_gain * weight * detectable.inverse_root)
            : PositionShift{.horizontal_m = kInfinity, .vertical_m = kInfinity, .spatial_m = kInfinity};
  }
  return quality;
}

std::optional<Quality> analyse(std::span<const ObservationBlock> blocks, const BlockWeights& weights,
                               const TestThresholds& thresholds, bool is_tests_only) {
  BlockWeights a_priori = weights;
  for (BlockVector& weight : a_priori) {
    weight.setConstant(is_left_out(weight) ? 0 : 1);
  }
  const NormalEquations normals = normal_equations(blocks, a_priori);
  auto covariance = covariance_of_unknowns(normals.matrix);
  if (!covariance || normals.redundancy < 0) {
    return std::nullopt;
  }
  Quality quality{.covariance = std::move(*covariance), .redundancy = normals.redundancy};
  // Zero at the least-squares solution. Elsewhere it turns the residuals into those that the tests are for.
  quality.remaining_step = quality.covariance * normals.right_side;
  const Eigen::VectorXd& remaining_step = quality.remaining_step;
  if (quality.redundancy > 0) {
    quality.global_test = {
        .statistic = std::max(0.0, normals.square_sum - remaining_step.dot(normals.right_side)),
        .critical = chi_square_critical(quality.redundancy, thresholds.levels().alpha),
        .degrees_of_freedom = quality.redundancy};
    quality.variance_factor = quality.global_test.statistic / quality.redundancy;
  }
  const Adjusted adjusted{quality.covariance, remaining_step, thresholds, quality.redundancy, is_tests_only};
  quality.blocks.reserve(blocks.size());
  for (std::size_t i = 0; i < blocks.size(); ++i) {
    quality.blocks.push_back(detail::with_fixed_rows(blocks[i], [&](const auto& block) {
      return analyse_block(block, !is_left_out(weights[i]), adjusted);
    }));
  }
  return quality;
}

}  // namespace

std::optional<Quality> analyse_quality(std::span<const ObservationBlock> blocks, const BlockWeights& weights,
                                       const TestThresholds& thresholds) {
  return analyse(blocks, weights, thresholds, false);
}

std::optional<Quality> analyse_tests(std::span<const ObservationBlock> blocks, const BlockWeights& weights,
                                     const TestThresholds& thresholds) {
  return analyse(blocks, weights, thresholds, true);
}

Eigen::MatrixXd correlation_of(const Eigen::MatrixXd& covariance) {
  const Eigen::VectorXd scale = covariance.diagonal().cwiseSqrt().cwiseInverse();
  return scale.asDiagonal() * covariance * scale.asDiagonal();
}

}  // namespace backsight
