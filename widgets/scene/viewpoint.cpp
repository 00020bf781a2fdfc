#include "widgets/scene/viewpoint.h"

#include <algorithm>

#include "engine/base/numbers.h"
#include "engine/camera/attitude.h"

namespace backsight {

std::optional<QPointF> Viewpoint::place_of(const Eigen::Vector3d& point_m, const QSizeF& size) const {
  const Eigen::Vector3d in_view = to_view(point_m);
  const double depth_m = is_parallel ? distance_m : in_view.z();
  if (depth_m < 1e-6 * distance_m) {
    return std::nullopt;
  }
  return QPointF(size.width(), size.height()) / 2 +
         QPointF(in_view.x(), in_view.y()) * size.height() / (2 * half_height * depth_m);
}

void Viewpoint::orbit(QPointF drag) {
  constexpr double kRadiansPerPixel = 0.006;
  const Eigen::Vector3d right = world_from_view.col(0);
  world_from_view = rotation_from_heading(
      std::atan2(-right.y(), right.x()) + kRadiansPerPixel * drag.x(),
      std::clamp(pitch_rad(world_from_view) - kRadiansPerPixel * drag.y(), -kPi / 2, kPi / 2));
  is_parallel = false;
  is_through_camera = false;
}

void Viewpoint::pan(QPointF drag, const QSizeF& size) {
  focus_m -=
      world_from_view * Eigen::Vector3d(drag.x(), drag.y(), 0) * 2 * half_height * distance_m / size.height();
  is_through_camera = false;
}

void Viewpoint::zoom(double factor, QPointF place, const QSizeF& size) {
  const QPointF from_centre = place - QPointF(size.width(), size.height()) / 2;
  pan(-from_centre, size);
  distance_m = std::clamp(distance_m / factor, 1e-3, 1e8);
  pan(from_centre, size);
}

void Viewpoint::frame(const Eigen::AlignedBox3d& box_m, const QSizeF& size) {
  half_height = Viewpoint().half_height;
  is_through_camera = false;
  if (box_m.isEmpty()) {
    return;
  }
  focus_m = box_m.center();
  distance_m = box_m.diagonal().isZero() ? 10 : 0;
  for (int corner = 0; corner < 8; ++corner) {
    const Eigen::Vector3d offset_m =
        world_from_view.transpose() *
        (box_m.corner(static_cast<Eigen::AlignedBox3d::CornerType>(corner)) - focus_m);
    const double reach_m =
        std::max(std::abs(offset_m.y()), std::abs(offset_m.x()) * size.height() / size.width());
    distance_m = std::max(distance_m, 1.12 * reach_m / half_height - (is_parallel ? 0 : offset_m.z()));
  }
}

}  // namespace backsight
