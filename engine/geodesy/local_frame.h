#pragma once

#include <optional>

#include <Eigen/Core>

#include "engine/geodesy/coordinate_system.h"

namespace backsight {

/// A Cartesian frame in true metres around a point of the user's system: z is up there, and y is grid north
/// there. Without a coordinate system it only subtracts the origin.
class LocalFrame {
 public:
  LocalFrame() = default;
  LocalFrame(std::optional<CoordinateSystem> system, const Eigen::Vector3d& origin_coordinates);

  [[nodiscard]] Eigen::Vector3d to_local_m(const Eigen::Vector3d& coordinates) const;
  [[nodiscard]] Eigen::Vector3d to_coordinates(const Eigen::Vector3d& local_m) const;

  /// Turns directions of another frame of the same system into this one.
  [[nodiscard]] Eigen::Matrix3d rotation_from(const LocalFrame& other) const;

  /// The true azimuth of grid north at the origin: true heading = grid heading + convergence.
  [[nodiscard]] double convergence_rad() const { return convergence_rad_; }

 private:
  std::optional<CoordinateSystem> system_;
  Eigen::Vector3d origin_m_ = Eigen::Vector3d::Zero();  // Geocentric if there is a system.
  Eigen::Matrix3d local_from_geocentric_ = Eigen::Matrix3d::Identity();
  double convergence_rad_ = 0;
};

}  // namespace backsight
