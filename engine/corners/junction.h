#pragma once

#include <array>

#include <Eigen/Core>

#include "engine/corners/patch.h"

namespace backsight {

/// Two straight edges that cross, blurred by a Gaussian, under light that changes linearly:
///
///     I(d) = level + level_gradient . d + (amplitude + amplitude_gradient . d) shape(d)
///
/// d counts from the crossing, and the shape runs from -1 to 1.
struct Junction {
  Eigen::Vector2d pixel = Eigen::Vector2d::Zero();
  std::array<double, 2> normal_angles_rad{};  ///< Of the edges, from u towards v.
  double blur_px = 1.2;                       ///< Includes the pixel's own width.
  double level = 0;
  double amplitude = 0;  ///< Negative if the two sectors along the sum of the normals are dark.
  Eigen::Vector2d level_gradient = Eigen::Vector2d::Zero();
  Eigen::Vector2d amplitude_gradient = Eigen::Vector2d::Zero();

  [[nodiscard]] Eigen::Vector2d normal(std::size_t edge) const {
    return {std::cos(normal_angles_rad.at(edge)), std::sin(normal_angles_rad.at(edge))};
  }
  /// What the junction predicts for the patch's pixels.
  [[nodiscard]] Eigen::ArrayXf intensities(const Patch& patch) const;
};

/// A start value from the directions of the two edges.
[[nodiscard]] Junction junction_along(const Eigen::Vector2d& pixel, const Eigen::Vector2d& first_edge,
                                      const Eigen::Vector2d& second_edge);

struct JunctionFit {
  Junction junction;
  bool is_converged = false;
  Eigen::ArrayXf shape;
  Eigen::ArrayXf residual;
  Eigen::Matrix2d gradient_information =
      Eigen::Matrix2d::Zero();  ///< The inverse covariance of level_gradient.
  Eigen::Matrix2d pixel_by_gradient =
      Eigen::Matrix2d::Zero();  ///< How the crossing moves if that is changed.
  double gradient_cost = 0;     ///< The share by which estimating it enlarges the crossing's variance.
};

/// Least squares on all pixels. Of `start` only the pixel, the angles and the blur are used.
[[nodiscard]] JunctionFit fit_junction(const Patch& patch, const Junction& start);

struct SettledCrossing {
  Eigen::Vector2d pixel;
  double sigma_factor = 1;  ///< Over the sigma with a known gradient.
};

/// A free gradient looks much like a shift, and costs up to a quarter of the precision. This moves the
/// crossing to where the expected gradient puts it, unless the patch clearly has another.
[[nodiscard]] SettledCrossing with_gradient_near(const JunctionFit& fit,
                                                 const Eigen::Vector2d& expected_gradient);

}  // namespace backsight
