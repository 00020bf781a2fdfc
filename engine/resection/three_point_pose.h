#pragma once

#include <vector>

#include "engine/camera/pose.h"
#include "engine/resection/bearing.h"

namespace backsight {

/// The up to four poses that put three landmarks on their rays; none for collinear landmarks.
///
/// The depths d obey |d_i ray_i - d_j ray_j|^2 = |X_i - X_j|^2. Two homogeneous combinations of these are
/// conics, and a degenerate conic of their pencil is a pair of lines through all solutions. Where noise has
/// made two solutions complex, their real part is returned: the results are start values, and need not fit
/// exactly.
[[nodiscard]] std::vector<Pose> three_point_poses(const Bearing& first, const Bearing& second,
                                                  const Bearing& third);

}  // namespace backsight
