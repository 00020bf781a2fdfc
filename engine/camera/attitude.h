#pragma once

#include <Eigen/Core>

// Angle conventions; docs/conventions.md has the definitions. A rotation covariance is that of small turns
// about the world's x, y and z axes, which unlike any three angles has no singular attitude.

namespace backsight {

/// Rx(omega) Ry(phi) Rz(kappa) takes the photo frame (x right, y up, z backward) to the world.
/// At phi = ±90° only the sum or difference of the other two is defined, and kappa is set to 0.
[[nodiscard]] Eigen::Vector3d omega_phi_kappa_rad(const Eigen::Matrix3d& world_from_camera);
[[nodiscard]] Eigen::Matrix3d rotation_from_omega_phi_kappa(const Eigen::Vector3d& angles_rad);

/// Those of omega and kappa grow without bound towards phi = ±90°.
[[nodiscard]] Eigen::Vector3d sigma_omega_phi_kappa_rad(const Eigen::Matrix3d& world_from_camera,
                                                        const Eigen::Matrix3d& rotation_covariance);

/// Clockwise from north, in [0, 2 pi): the direction of view or, within 15° of the vertical where that has no
/// stable azimuth, the direction of the photo's top edge (bottom edge when looking up).
[[nodiscard]] double heading_rad(const Eigen::Matrix3d& world_from_camera);
[[nodiscard]] double sigma_heading_rad(const Eigen::Matrix3d& world_from_camera,
                                       const Eigen::Matrix3d& rotation_covariance);

/// Of the direction of view above the horizon.
[[nodiscard]] double pitch_rad(const Eigen::Matrix3d& world_from_camera);

/// A camera without roll. With a pitch of 0 it is level.
[[nodiscard]] Eigen::Matrix3d rotation_from_heading(double heading_rad, double pitch_rad = 0);

/// The same direction in [0, 2 pi).
[[nodiscard]] double wrapped_azimuth_rad(double angle_rad);

}  // namespace backsight
