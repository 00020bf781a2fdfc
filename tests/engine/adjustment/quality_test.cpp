#include "engine/adjustment/quality.h"

#include <Eigen/LU>

#include "engine/adjustment/normal_equations.h"
#include "engine/simulation/random_scene.h"
#include "tests/support/expectations.h"

namespace backsight {
namespace {

Eigen::MatrixXd random_matrix(Eigen::Index rows, Eigen::Index columns, Random& random) {
  return Eigen::MatrixXd::NullaryExpr(rows, columns, [&] { return random.normal(); });
}

/// A linear problem with correlated blocks of 1 to 3 rows, and its analysis by the textbook's full matrices.
struct DenseProblem {
  static constexpr int kRows = 18;

  DenseProblem() {
    Random random(4);
    design = random_matrix(kRows, 5, random);
    Eigen::MatrixXd covariance = Eigen::MatrixXd::Zero(kRows, kRows);
    for (Eigen::Index row = 0, size = 1; row < kRows; row += size, size = size % 3 + 1) {
      const Eigen::MatrixXd root = random_matrix(size, size + 2, random);
      covariance.block(row, row, size, size) = root * root.transpose();
      first_rows.push_back(row);
      blocks.push_back({.jacobian = design.middleRows(row, size), .covariance = root * root.transpose()});
    }
    weight = covariance.inverse();
    unknowns_covariance = (design.transpose() * weight * design).inverse();
    residual_covariance = covariance - design * unknowns_covariance * design.transpose();
    residuals = residual_covariance * weight * random_matrix(kRows, 1, random);
    for (std::size_t i = 0; i < blocks.size(); ++i) {
      blocks[i].residual = residuals.segment(first_rows[i], blocks[i].jacobian.rows());
    }
  }

  Eigen::MatrixXd design;
  Eigen::MatrixXd weight;
  Eigen::MatrixXd unknowns_covariance;
  Eigen::MatrixXd residual_covariance;
  Eigen::VectorXd residuals;
  std::vector<ObservationBlock> blocks;
  std::vector<Eigen::Index> first_rows;
};

Quality quality_of(const std::vector<ObservationBlock>& blocks) {
  return present(analyse_quality(blocks, unit_weights(blocks), thresholds_for({})));
}

TEST(Quality, MatchesTheFullMatrixFormulas) {
  const DenseProblem dense;
  const Quality quality = quality_of(dense.blocks);
  EXPECT_TRUE(is_near(quality.covariance, dense.unknowns_covariance, 1e-10));
  EXPECT_EQ(quality.redundancy, 13);
  EXPECT_NEAR(quality.global_test.statistic, dense.residuals.dot(dense.weight * dense.residuals), 1e-9);

  const Eigen::MatrixXd m = dense.weight * dense.residual_covariance * dense.weight;
  const Eigen::VectorXd weighted = dense.weight * dense.residuals;
  for (std::size_t i = 0; i < dense.blocks.size(); ++i) {
    const Eigen::Index row = dense.first_rows[i];
    const Eigen::Index size = dense.blocks[i].residual.size();
    const BlockQuality& block = quality.blocks[i];
    const Eigen::VectorXd root = m.diagonal().segment(row, size).cwiseSqrt();
    const Eigen::VectorXd bias = m.block(row, row, size, size).inverse() * weighted.segment(row, size);
    EXPECT_TRUE(is_near(block.redundancy,
                        (dense.residual_covariance * dense.weight).diagonal().segment(row, size), 1e-9));
    EXPECT_TRUE(is_near(block.w, weighted.segment(row, size).cwiseQuotient(root), 1e-9));
    EXPECT_TRUE(
        is_near(block.mdb, std::sqrt(thresholds_for({}).noncentrality(1)) * root.cwiseInverse(), 1e-8));
    EXPECT_TRUE(is_near(block.estimated_bias, bias, 1e-8));
    EXPECT_NEAR(block.test.statistic, bias.dot(weighted.segment(row, size)), 1e-8);
  }
}

TEST(Quality, EllipseAndShiftMatchASearchOverAllDirections) {
  const DenseProblem dense;
  const BlockQuality block = quality_of(dense.blocks).blocks[1];
  const Eigen::Matrix2d m = (dense.weight * dense.residual_covariance * dense.weight).block<2, 2>(1, 1);
  const Eigen::MatrixXd gain = dense.unknowns_covariance * dense.design.transpose() * dense.weight;
  Eigen::Vector2d longest = Eigen::Vector2d::Zero();
  Eigen::Vector3d worst = Eigen::Vector3d::Zero();
  for (int step = 0; step < 20000; ++step) {
    const Eigen::Vector2d direction(std::cos(step * kPi / 20000), std::sin(step * kPi / 20000));
    const Eigen::Vector2d bias =
        direction * std::sqrt(thresholds_for({}).noncentrality(2) / direction.dot(m * direction));
    const Eigen::Vector3d shift = gain.block<3, 2>(0, 1) * bias;
    longest = bias.norm() > longest.norm() ? bias : longest;
    worst = worst.cwiseMax(Eigen::Vector3d(shift.head<2>().norm(), std::abs(shift.z()), shift.norm()));
  }
  EXPECT_NEAR(block.mdb_ellipse.major, longest.norm(), 1e-5);
  EXPECT_NEAR(block.mdb_ellipse.angle_rad, std::atan2(longest.y(), longest.x()), 2e-4);
  EXPECT_TRUE(is_near(
      Eigen::Vector3d(block.shift.horizontal_m, block.shift.vertical_m, block.shift.spatial_m), worst, 1e-5));
}

TEST(Quality, ABlockLeftOutGetsTheTestItWouldHaveHad) {
  const DenseProblem dense;
  BlockWeights weights = unit_weights(dense.blocks);
  weights[4].setZero();
  const BlockQuality in_use = quality_of(dense.blocks).blocks[4];
  const BlockQuality left_out = present(analyse_quality(dense.blocks, weights, thresholds_for({}))).blocks[4];
  EXPECT_NEAR(left_out.test.statistic, in_use.test.statistic, 1e-8);
  EXPECT_TRUE(is_near(left_out.mdb, in_use.mdb, 1e-8));
  EXPECT_TRUE(left_out.redundancy.isZero());
}

TEST(Quality, TheOnlyObservationOfAnUnknownIsUncontrolled) {
  std::vector<ObservationBlock> blocks = DenseProblem().blocks;
  for (ObservationBlock& block : std::span(blocks).subspan(1)) {
    block.jacobian.col(2).setZero();
  }
  const BlockQuality lone = quality_of(blocks).blocks[0];
  EXPECT_EQ(lone.mdb[0], kInfinity);
  EXPECT_EQ(lone.shift.vertical_m, kInfinity);
  EXPECT_FALSE(lone.test.exists());
}

TEST(Quality, ARankDefectIsRefusedAndItsUnknownsAreFound) {
  std::vector<ObservationBlock> blocks = DenseProblem().blocks;
  for (ObservationBlock& block : blocks) {
    block.jacobian.col(4) = 1000 * block.jacobian.col(1);
  }
  EXPECT_FALSE(analyse_quality(blocks, unit_weights(blocks), thresholds_for({})));
  EXPECT_THAT(undetermined_unknowns(normal_equations(blocks, unit_weights(blocks)).matrix),
              testing::ElementsAre(1, 4));
}

}  // namespace
}  // namespace backsight
