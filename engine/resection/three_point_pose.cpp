#include "engine/resection/three_point_pose.h"

#include <algorithm>
#include <array>
#include <cmath>

#include <Eigen/Eigenvalues>
#include <Eigen/Geometry>

#include "engine/base/numbers.h"

namespace backsight {
namespace {

/// The squared distance between the points at two depths, as a quadratic form in all three depths.
Eigen::Matrix3d distance_form(Eigen::Index i, Eigen::Index j, double ray_chord_squared) {
  Eigen::Matrix3d form = Eigen::Matrix3d::Zero();
  form(i, i) = form(j, j) = 1;
  form(i, j) = form(j, i) = ray_chord_squared / 2 - 1;
  return form;
}

/// A real root of x^3 + b x^2 + c x + d; of three, the one farthest from the others.
double real_cubic_root(double b, double c, double d) {
  const double q = (b * b - 3 * c) / 9;
  const double r = (2 * b * b * b - 9 * b * c + 27 * d) / 54;
  double shifted = 0;
  if (r * r < q * q * q) {
    shifted = 2 * std::sqrt(q) * std::cos(std::acos(std::abs(r) / std::sqrt(q * q * q)) / 3);
  } else if (const double a = std::cbrt(std::abs(r) + std::sqrt(r * r - q * q * q)); a > 0) {
    shifted = a + q / a;
  }
  return -std::copysign(shifted, r) - b / 3;
}

/// The coefficient of x in det(a + x b).
double mixed_determinant(const Eigen::Matrix3d& a, const Eigen::Matrix3d& b) {
  return b.col(0).dot(a.col(1).cross(a.col(2))) + b.col(1).dot(a.col(2).cross(a.col(0))) +
         b.col(2).dot(a.col(0).cross(a.col(1)));
}

/// The directions on which both quadratic forms vanish.
std::vector<Eigen::Vector3d> conic_intersections(Eigen::Matrix3d first, Eigen::Matrix3d second) {
  first.normalize();
  second.normalize();
  if (std::abs(first.determinant()) > std::abs(second.determinant())) {
    first.swap(second);
  }
  const double leading = second.determinant();
  const double mix = leading == 0 ? 0
                                  : real_cubic_root(mixed_determinant(second, first) / leading,
                                                    mixed_determinant(first, second) / leading,
                                                    first.determinant() / leading);
  Eigen::SelfAdjointEigenSolver<Eigen::Matrix3d> line_pair;
  line_pair.computeDirect(first + mix * second);
  const Eigen::Matrix3d& axes = line_pair.eigenvectors();
  const Eigen::Vector3d roots = line_pair.eigenvalues().cwiseAbs().cwiseSqrt();
  const Eigen::Matrix3d& other = std::abs(mix) < 1 ? second : first;

  std::vector<Eigen::Vector3d> directions;
  for (const double side : {-1.0, 1.0}) {
    Eigen::Matrix<double, 3, 2> line;
    line << axes.col(1), (roots[2] * axes.col(0) + side * roots[0] * axes.col(2)).normalized();
    const Eigen::Matrix2d on_line = line.transpose() * other * line;
    const double discriminant = square(on_line(0, 1)) - on_line(0, 0) * on_line(1, 1);
    const double pivot =
        -on_line(0, 1) - std::copysign(std::sqrt(std::max(0.0, discriminant)), on_line(0, 1));
    const bool first_is_stable = std::abs(on_line(0, 0)) > std::abs(on_line(1, 1));
    if (discriminant > 0 || first_is_stable) {
      directions.emplace_back(line * Eigen::Vector2d(pivot, on_line(0, 0)));
    }
    if (discriminant > 0 || !first_is_stable) {
      directions.emplace_back(line * Eigen::Vector2d(on_line(1, 1), pivot));
    }
  }
  return directions;
}

/// Orthonormal axes of the triangle whose corners are the columns.
Eigen::Matrix3d triangle_axes(const Eigen::Matrix3d& corners) {
  const Eigen::Vector3d along = (corners.col(1) - corners.col(0)).normalized();
  const Eigen::Vector3d normal = along.cross(corners.col(2) - corners.col(0)).normalized();
  Eigen::Matrix3d axes;
  axes << along, normal.cross(along), normal;
  return axes;
}

Eigen::Vector3d squared_sides(const Eigen::Matrix3d& corners) {
  return {(corners.col(0) - corners.col(1)).squaredNorm(), (corners.col(0) - corners.col(2)).squaredNorm(),
          (corners.col(1) - corners.col(2)).squaredNorm()};
}

}  // namespace

std::vector<Pose> three_point_poses(const Bearing& first, const Bearing& second, const Bearing& third) {
  Eigen::Matrix3d rays;
  rays << first.ray_in_camera, second.ray_in_camera, third.ray_in_camera;
  Eigen::Matrix3d landmarks;
  landmarks << first.landmark_m, second.landmark_m, third.landmark_m;
  const Eigen::Vector3d chords = squared_sides(rays);
  const Eigen::Vector3d sides = squared_sides(landmarks);
  const double twice_area =
      (second.landmark_m - first.landmark_m).cross(third.landmark_m - first.landmark_m).norm();
  if (twice_area <= 1e-9 * sides.sum() || chords.sum() == 0) {
    return {};
  }

  // Through a long lens the depths are nearly equal. This basis scales their mean apart from their
  // differences.
  const double mean_scale = 1 / std::sqrt(chords.sum());
  Eigen::Matrix3d depths_from_basis;
  depths_from_basis << mean_scale, 1, 0.5, mean_scale, -1, 0.5, mean_scale, 0, -1;
  const auto in_basis = [&](const Eigen::Matrix3d& form) -> Eigen::Matrix3d {
    return depths_from_basis.transpose() * form * depths_from_basis;
  };
  const std::array forms{in_basis(distance_form(0, 1, chords[0])), in_basis(distance_form(0, 2, chords[1])),
                         in_basis(distance_form(1, 2, chords[2]))};
  const Eigen::Matrix3d perimeter = forms[0] + forms[1] + forms[2];
  const Eigen::Vector3d shares = sides / sides.sum();

  const Eigen::Matrix3d world_axes = triangle_axes(landmarks);
  std::vector<Pose> poses;
  for (const Eigen::Vector3d& direction :
       conic_intersections(forms[0] - shares[0] * perimeter, forms[1] - shares[1] * perimeter)) {
    const double scale =
        std::copysign(std::sqrt(sides.sum() / direction.dot(perimeter * direction)), direction[0]);
    const Eigen::Vector3d depths = scale * depths_from_basis * direction;
    if (!depths.allFinite() || depths.minCoeff() <= 0) {
      continue;
    }
    const Eigen::Matrix3d points_in_camera = rays * depths.asDiagonal();
    const Eigen::Matrix3d world_from_camera = world_axes * triangle_axes(points_in_camera).transpose();
    if (world_from_camera.determinant() > 0.5) {
      poses.push_back(
          {.position_m = landmarks.rowwise().mean() - world_from_camera * points_in_camera.rowwise().mean(),
           .world_from_camera = world_from_camera});
    }
  }
  return poses;
}

}  // namespace backsight
