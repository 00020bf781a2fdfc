#include "engine/simulation/facade_materials.h"

#include <cmath>
#include <optional>

#include "engine/base/numbers.h"

namespace backsight {
namespace {

using Colour = Eigen::Array3d;

/// A fixed value in [0, 1) for each cell of a grid.
double speckle(double column, double row) {
  const double wave = 43758.5453 * std::sin(12.9898 * std::floor(column) + 78.233 * std::floor(row));
  return wave - std::floor(wave);
}

Colour masonry(const Colour& colour, const Eigen::Vector2d& at_m, const Eigen::Vector2d& block_m,
               double joint_m) {
  const double row = at_m.y() / block_m.y();
  const double column = at_m.x() / block_m.x() + std::floor(row) / 2;
  const bool is_joint = (row - std::floor(row)) * block_m.y() < joint_m ||
                        (column - std::floor(column)) * block_m.x() < joint_m;
  return colour * (is_joint ? 0.6 : 0.86 + 0.22 * speckle(column, row));
}

/// The distance outside an opening with a round head, from the middle of its sill. Negative inside.
double outside_arch_m(const Eigen::Vector2d& at_m, double half_width_m, double height_m) {
  const double above_spring_m = std::max(0.0, at_m.y() - (height_m - half_width_m));
  return std::max(std::hypot(at_m.x(), above_spring_m) - half_width_m, -at_m.y());
}

std::optional<Colour> window(const Eigen::Vector2d& at_m) {
  const double storey = std::floor(at_m.y() / 3.7);
  const Eigen::Vector2d local_m(std::remainder(at_m.x(), 3.0), at_m.y() - 3.7 * storey - 1.2);
  const double outside_m = storey == 0
                               ? outside_arch_m(local_m, 0.62, 2.1)
                               : std::max(std::abs(local_m.x()) - 0.6, std::abs(local_m.y() - 0.95) - 0.95);
  if (outside_m > 0.16) {
    return std::nullopt;
  }
  if (outside_m > -0.07 || std::abs(local_m.x()) < 0.035 || std::abs(local_m.y() - 1.3) < 0.03) {
    return outside_m > 0 ? Colour(0.62, 0.58, 0.5) : Colour(0.8, 0.8, 0.78);
  }
  return Colour(0.03, 0.05, 0.08) * (0.6 + local_m.y() * speckle(at_m.x() / 3 + 0.5, storey));
}

std::optional<Colour> door(const Eigen::Vector2d& at_m) {
  const double outside_m = outside_arch_m(at_m, 1.15, 3.4);
  if (outside_m > 0.28) {
    return std::nullopt;
  }
  return outside_m > 0 ? Colour(0.62, 0.58, 0.5) : masonry({0.13, 0.06, 0.025}, at_m, {0.23, 10}, 0.025);
}

std::optional<Colour> clock_face(const Eigen::Vector2d& at_m) {
  const double radius_m = at_m.norm();
  if (radius_m > 1.2) {
    return std::nullopt;
  }
  const auto is_on_hand = [&](double hour, double length_m) {
    const Eigen::Vector2d along(std::sin(hour * kPi / 6), std::cos(hour * kPi / 6));
    return along.dot(at_m) > -0.1 && radius_m < length_m && (at_m - along * along.dot(at_m)).norm() < 0.045;
  };
  const bool is_tick =
      radius_m > 0.85 && std::abs(std::remainder(std::atan2(at_m.x(), at_m.y()), kPi / 6)) < 0.04;
  return Colour::Constant(radius_m > 1.08 || is_tick || is_on_hand(10.2, 0.55) || is_on_hand(2, 0.82) ? 0.03
                                                                                                      : 0.8);
}

Colour rendered_wall(const Eigen::Vector2d& at_m) {
  return at_m.y() < 3.7 ? masonry({0.52, 0.45, 0.34}, at_m, {1.0, 0.46}, 0.03)
                        : Colour(0.74, 0.55, 0.29) * (0.97 + 0.05 * speckle(at_m.x() * 25, at_m.y() * 25));
}

}  // namespace

Eigen::Array3d facade_colour(FacadeMaterial material, const Eigen::Vector3d& point_m,
                             const Eigen::Vector3d& normal) {
  const bool faces_front = std::abs(normal.y()) > std::abs(normal.x());
  const Eigen::Vector2d at_m(faces_front ? point_m.x() : point_m.y(), point_m.z());
  using enum FacadeMaterial;
  switch (material) {
    case plaster:
      return window(at_m).value_or(rendered_wall(at_m));
    case portal:
      return faces_front ? door(at_m).value_or(window(at_m).value_or(rendered_wall(at_m)))
                         : rendered_wall(at_m);
    case tower:
      return clock_face({point_m.x(), point_m.z() - 15.6}).value_or(rendered_wall(at_m));
    case brick:
      return window(at_m).value_or(masonry({0.42, 0.15, 0.09}, at_m, {0.36, 0.12}, 0.015));
    case stone:
      return masonry({0.6, 0.56, 0.48}, at_m, {1.2, 0.6}, 0.012);
    case tiles:
      return masonry({0.3, 0.1, 0.06}, at_m, {0.3, 0.2}, 0.04);
    case copper:
      return masonry({0.13, 0.33, 0.27}, at_m, {0.5, 30}, 0.04);
    case paving:
      return masonry({0.33, 0.32, 0.3}, point_m.head<2>(), {0.9, 0.6}, 0.025);
  }
  return Colour::Zero();
}

}  // namespace backsight
