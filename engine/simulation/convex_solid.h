#pragma once

#include <optional>
#include <vector>

#include <Eigen/Geometry>

namespace backsight {

/// A box with some of its edges cut off.
struct ConvexSolid {
  Eigen::AlignedBox3d box;
  std::vector<Eigen::Hyperplane<double, 3>> cuts;  ///< Their unit normals point outwards.
};

struct RayHit {
  double distance = 0;
  Eigen::Vector3d normal = Eigen::Vector3d::Zero();
};

/// Where a ray from outside enters the solid.
[[nodiscard]] std::optional<RayHit> intersect(const ConvexSolid& solid, const Eigen::Vector3d& origin,
                                              const Eigen::Vector3d& direction);

/// A roof that rises from all four lower edges of the box at the given slope.
[[nodiscard]] ConvexSolid hipped_roof(const Eigen::AlignedBox3d& box, double rise_per_run);

}  // namespace backsight
