#include "engine/simulation/convex_solid.h"

#include "engine/base/numbers.h"

namespace backsight {

std::optional<RayHit> intersect(const ConvexSolid& solid, const Eigen::Vector3d& origin,
                                const Eigen::Vector3d& direction) {
  RayHit entry;
  double exit = kInfinity;
  const auto clip = [&](const Eigen::Vector3d& normal, double height_above, double climb) {
    if (climb < 0 && -height_above / climb > entry.distance) {
      entry = {.distance = -height_above / climb, .normal = normal};
    } else if (climb > 0) {
      exit = std::min(exit, -height_above / climb);
    }
    return entry.distance < exit && (climb != 0 || height_above <= 0);
  };
  for (int axis = 0; axis < 3; ++axis) {
    const Eigen::Vector3d normal = Eigen::Vector3d::Unit(axis);
    if (!clip(normal, origin[axis] - solid.box.max()[axis], direction[axis]) ||
        !clip(-normal, solid.box.min()[axis] - origin[axis], -direction[axis])) {
      return std::nullopt;
    }
  }
  for (const auto& cut : solid.cuts) {
    if (!clip(cut.normal(), cut.signedDistance(origin), cut.normal().dot(direction))) {
      return std::nullopt;
    }
  }
  return entry.distance > 0 ? std::optional(entry) : std::nullopt;
}

ConvexSolid hipped_roof(const Eigen::AlignedBox3d& box, double rise_per_run) {
  ConvexSolid roof{.box = box};
  const Eigen::Vector3d far_eave(box.max().x(), box.max().y(), box.min().z());
  for (int axis = 0; axis < 2; ++axis) {
    const Eigen::Vector3d outwards = rise_per_run * Eigen::Vector3d::Unit(axis);
    roof.cuts.emplace_back((Eigen::Vector3d::UnitZ() + outwards).normalized(), far_eave);
    roof.cuts.emplace_back((Eigen::Vector3d::UnitZ() - outwards).normalized(), box.min());
  }
  return roof;
}

}  // namespace backsight
