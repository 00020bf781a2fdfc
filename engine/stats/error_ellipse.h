#pragma once

#include <Eigen/Core>

namespace backsight {

struct Ellipse {
  double major = 0;  ///< Semi-axis; infinite for an unbounded strip.
  double minor = 0;  ///< Semi-axis.
  double angle_rad =
      0;  ///< Of the major axis, from the first coordinate axis towards the second, in [0, pi).
};

struct Ellipsoid {
  Eigen::Vector3d semi_axes = Eigen::Vector3d::Zero();       ///< Longest first.
  Eigen::Matrix3d directions = Eigen::Matrix3d::Identity();  ///< One column per semi-axis; a rotation.
};

/// The probability of every confidence region that Backsight shows.
inline constexpr double kConfidence = 0.95;

/// The region that holds a normal error of this covariance with the given probability.
[[nodiscard]] Ellipse confidence_ellipse(const Eigen::Matrix2d& covariance, double probability = kConfidence);
[[nodiscard]] Ellipsoid confidence_ellipsoid(const Eigen::Matrix3d& covariance,
                                             double probability = kConfidence);

/// The angle of an undirected axis, in [0, pi).
[[nodiscard]] double axis_angle_rad(const Eigen::Vector2d& direction);

}  // namespace backsight
