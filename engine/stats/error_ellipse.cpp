#include "engine/stats/error_ellipse.h"

#include <cmath>

#include <Eigen/Eigenvalues>

#include "engine/base/numbers.h"
#include "engine/stats/distributions.h"

namespace backsight {

Ellipse confidence_ellipse(const Eigen::Matrix2d& covariance, double probability) {
  Eigen::SelfAdjointEigenSolver<Eigen::Matrix2d> axes;
  axes.computeDirect(covariance);
  const Eigen::Vector2d lengths =
      (-2 * std::log1p(-probability) * axes.eigenvalues()).cwiseMax(0).cwiseSqrt();
  return {.major = lengths[1], .minor = lengths[0], .angle_rad = axis_angle_rad(axes.eigenvectors().col(1))};
}

Ellipsoid confidence_ellipsoid(const Eigen::Matrix3d& covariance, double probability) {
  Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> axes;
  axes.computeDirect(covariance);
  Ellipsoid ellipsoid{
      .semi_axes =
          (chi_square_critical(3, 1 - probability) * axes.eigenvalues()).reverse().cwiseMax(0).cwiseSqrt(),
      .directions = axes.eigenvectors().rowwise().reverse()};
  ellipsoid.directions.col(2) = ellipsoid.directions.col(0).cross(ellipsoid.directions.col(1));
  return ellipsoid;
}

double axis_angle_rad(const Eigen::Vector2d& direction) {
  return std::fmod(std::atan2(direction.y(), direction.x()) + kPi, kPi);
}

}  // namespace backsight
