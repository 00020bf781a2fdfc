#pragma once

#include <QPointF>
#include <QSizeF>
#include <optional>

#include <Eigen/Geometry>

#include "engine/camera/pose.h"

namespace backsight {

/// From where the 3D scene is seen. Axes as for a camera: x right, y down, z forward.
struct Viewpoint {
  Eigen::Vector3d focus_m = Eigen::Vector3d::Zero();
  Eigen::Matrix3d world_from_view = Eigen::Matrix3d::Identity();
  double distance_m = 10;
  double half_height = 0.3;  ///< Of the view, per unit of distance.
  bool is_parallel = false;
  bool is_through_camera = false;

  [[nodiscard]] Eigen::Vector3d eye_m() const { return focus_m - distance_m * world_from_view.col(2); }
  [[nodiscard]] Eigen::Vector3d to_view(const Eigen::Vector3d& point_m) const {
    return world_from_view.transpose() * (point_m - eye_m());
  }

  /// Nothing for a point behind the eye.
  [[nodiscard]] std::optional<QPointF> place_of(const Eigen::Vector3d& point_m, const QSizeF& size) const;

  /// Turns about the focus and keeps the horizon level.
  void orbit(QPointF drag);
  void pan(QPointF drag, const QSizeF& size);
  /// What lies under `place` at the depth of the focus stays there.
  void zoom(double factor, QPointF place, const QSizeF& size);
  void frame(const Eigen::AlignedBox3d& box_m, const QSizeF& size);
};

}  // namespace backsight
