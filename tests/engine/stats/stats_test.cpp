#include <Eigen/Geometry>

#include "engine/base/numbers.h"
#include "engine/stats/distributions.h"
#include "engine/stats/error_ellipse.h"
#include "engine/stats/test_thresholds.h"
#include "tests/support/expectations.h"

namespace backsight {
namespace {

TEST(Distributions, ChiSquareWithTwoDegreesIsExponential) {
  EXPECT_NEAR(chi_square_critical(2, 0.001), -2 * std::log(0.001), 1e-9);
}

TEST(Distributions, FisherWithTwoNumeratorDegreesHasAClosedForm) {
  EXPECT_NEAR(fisher_critical(2, 10, 0.01), 5 * (std::pow(0.01, -0.2) - 1), 1e-9);
}

TEST(TestThresholds, DefaultsGiveBaardasConstants) {
  const TestThresholds thresholds({});
  EXPECT_NEAR(std::sqrt(thresholds.critical(1)), 3.29, 0.005);
  EXPECT_NEAR(thresholds.noncentrality(1), 17.075, 0.001);
}

TEST(TestThresholds, NoncentralitiesAreExact) {
  const TestThresholds thresholds({.alpha = 0.005, .power = 0.995});
  EXPECT_NEAR(thresholds.noncentrality(1), 28.9752, 1e-4);
  EXPECT_NEAR(thresholds.noncentrality(2), 32.6676, 1e-4);
}

TEST(TestThresholds, RefusesLevelsThatMakeNoTest) {
  for (const TestLevels levels : {TestLevels{0, 0.8}, {0.001, 1}, {kUndefined, 0.8}, {0.4, 0.3}}) {
    EXPECT_EQ(refusal_of([&] { validate(levels); }).code, MessageCode::value_out_of_range);
  }
}

TEST(ErrorEllipse, RecoversAxesAndAngle) {
  const Eigen::Matrix2d turn = Eigen::Rotation2Dd(2.0).toRotationMatrix();
  const Ellipse ellipse = confidence_ellipse(turn * Eigen::Vector2d(9, 4).asDiagonal() * turn.transpose());
  const double factor = std::sqrt(-2 * std::log(0.05));
  EXPECT_NEAR(ellipse.major, 3 * factor, 1e-9);
  EXPECT_NEAR(ellipse.minor, 2 * factor, 1e-9);
  EXPECT_NEAR(ellipse.angle_rad, 2.0, 1e-9);
}

TEST(ErrorEllipsoid, ListsTheLongestAxisFirst) {
  const Ellipsoid ellipsoid = confidence_ellipsoid(Eigen::Vector3d(1, 9, 4).asDiagonal());
  EXPECT_TRUE(is_near(ellipsoid.semi_axes, Eigen::Vector3d(3, 2, 1) * std::sqrt(7.8147), 1e-4));
  EXPECT_NEAR(std::abs(ellipsoid.directions(1, 0)), 1, 1e-12);
  EXPECT_NEAR(ellipsoid.directions.determinant(), 1, 1e-12);
}

}  // namespace
}  // namespace backsight
