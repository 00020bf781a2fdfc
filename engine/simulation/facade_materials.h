#pragma once

#include <cstdint>

#include <Eigen/Core>

namespace backsight {

enum class FacadeMaterial : std::uint8_t { plaster, portal, tower, brick, stone, tiles, copper, paving };

/// Linear RGB reflectance at a point of the town hall.
[[nodiscard]] Eigen::Array3d facade_colour(FacadeMaterial material, const Eigen::Vector3d& point_m,
                                           const Eigen::Vector3d& normal);

}  // namespace backsight
