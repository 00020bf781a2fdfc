#include "engine/camera/attitude.h"

#include <algorithm>
#include <cmath>

#include <Eigen/Geometry>

#include "engine/base/numbers.h"

namespace backsight {
namespace {

constexpr double kGimbalLockCosine = 1e-9;
constexpr double kSteepViewRad = to_radians(75);

/// Takes camera axes to photo axes, and back.
Eigen::Matrix3d flip_y_and_z() {
  return Eigen::Vector3d(1, -1, -1).asDiagonal();
}

Eigen::Vector3d heading_direction(const Eigen::Matrix3d& world_from_camera) {
  const double pitch = pitch_rad(world_from_camera);
  if (std::abs(pitch) <= kSteepViewRad) {
    return world_from_camera.col(2);
  }
  return std::copysign(1.0, pitch) * world_from_camera.col(1);
}

double propagated_sigma(const Eigen::Vector3d& gradient, const Eigen::Matrix3d& covariance) {
  return std::sqrt(std::max(0.0, gradient.dot(covariance * gradient)));
}

}  // namespace

Eigen::Vector3d omega_phi_kappa_rad(const Eigen::Matrix3d& world_from_camera) {
  const Eigen::Matrix3d rotation = world_from_camera * flip_y_and_z();
  const double cos_phi = std::hypot(rotation(0, 0), rotation(0, 1));
  const double phi = std::atan2(rotation(0, 2), cos_phi);
  if (cos_phi < kGimbalLockCosine) {
    return {std::atan2(rotation(2, 1), rotation(1, 1)), phi, 0};
  }
  return {std::atan2(-rotation(1, 2), rotation(2, 2)), phi, std::atan2(-rotation(0, 1), rotation(0, 0))};
}

Eigen::Matrix3d rotation_from_omega_phi_kappa(const Eigen::Vector3d& angles_rad) {
  return (Eigen::AngleAxisd(angles_rad[0], Eigen::Vector3d::UnitX()) *
          Eigen::AngleAxisd(angles_rad[1], Eigen::Vector3d::UnitY()) *
          Eigen::AngleAxisd(angles_rad[2], Eigen::Vector3d::UnitZ()))
             .toRotationMatrix() *
         flip_y_and_z();
}

Eigen::Vector3d sigma_omega_phi_kappa_rad(const Eigen::Matrix3d& world_from_camera,
                                          const Eigen::Matrix3d& rotation_covariance) {
  const Eigen::Vector3d angles = omega_phi_kappa_rad(world_from_camera);
  const double sin_omega = std::sin(angles[0]);
  const double cos_omega = std::cos(angles[0]);
  const double cos_phi = std::cos(angles[1]);
  const double sigma_phi = propagated_sigma({0, cos_omega, sin_omega}, rotation_covariance);
  if (cos_phi < kGimbalLockCosine) {
    return {kInfinity, sigma_phi, kInfinity};
  }
  const Eigen::Vector3d kappa_gradient = Eigen::Vector3d(0, -sin_omega, cos_omega) / cos_phi;
  const Eigen::Vector3d omega_gradient = Eigen::Vector3d::UnitX() - std::sin(angles[1]) * kappa_gradient;
  return {propagated_sigma(omega_gradient, rotation_covariance), sigma_phi,
          propagated_sigma(kappa_gradient, rotation_covariance)};
}

double heading_rad(const Eigen::Matrix3d& world_from_camera) {
  const Eigen::Vector3d direction = heading_direction(world_from_camera);
  return wrapped_azimuth_rad(std::atan2(direction.x(), direction.y()));
}

double sigma_heading_rad(const Eigen::Matrix3d& world_from_camera,
                         const Eigen::Matrix3d& rotation_covariance) {
  const Eigen::Vector3d direction = heading_direction(world_from_camera);
  const Eigen::Vector2d by_tilt = direction.head<2>() * direction.z() / direction.head<2>().squaredNorm();
  return propagated_sigma({by_tilt.x(), by_tilt.y(), -1}, rotation_covariance);
}

double pitch_rad(const Eigen::Matrix3d& world_from_camera) {
  return std::atan2(world_from_camera(2, 2), world_from_camera.col(2).head<2>().norm());
}

Eigen::Matrix3d rotation_from_heading(double heading_rad, double pitch_rad) {
  const Eigen::Vector3d right(std::cos(heading_rad), -std::sin(heading_rad), 0);
  const Eigen::Vector3d forward(std::sin(heading_rad) * std::cos(pitch_rad),
                                std::cos(heading_rad) * std::cos(pitch_rad), std::sin(pitch_rad));
  Eigen::Matrix3d world_from_camera;
  world_from_camera << right, forward.cross(right), forward;
  return world_from_camera;
}

double wrapped_azimuth_rad(double angle_rad) {
  return std::fmod(std::fmod(angle_rad, 2 * kPi) + 2 * kPi, 2 * kPi);
}

}  // namespace backsight
