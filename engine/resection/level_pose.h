#pragma once

#include <vector>

#include "engine/camera/pose.h"
#include "engine/resection/bearing.h"

namespace backsight {

/// The up to two poses of a level camera that put two landmarks on their rays.
///
/// The landmarks' height difference is linear in the two depths, and their distance in plan is quadratic.
/// Gives none if both rays are horizontal, or if one landmark is straight above the other.
[[nodiscard]] std::vector<Pose> level_poses(const Bearing& first, const Bearing& second);

}  // namespace backsight
