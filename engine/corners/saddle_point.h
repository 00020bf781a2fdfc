#pragma once

#include <optional>

#include "engine/corners/patch.h"

namespace backsight {

/// The saddle of a quadratic surface fitted to the patch, under a smooth weight that moves with it.
/// Nothing if the surface is no saddle, or if that lies off the patch's middle.
[[nodiscard]] std::optional<Eigen::Vector2d> saddle_point(const Patch& patch,
                                                          const Eigen::Vector2d& start_px);

}  // namespace backsight
