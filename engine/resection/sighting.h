#pragma once

#include <array>
#include <cstdint>
#include <string>

#include <Eigen/Core>

#include "engine/base/enum_names.h"

namespace backsight {

enum class MarkUse : std::uint8_t {
  automatic,  ///< Used, unless the estimator rejects it.
  kept,       ///< Used whatever its test says.
  excluded,   ///< Compared with the solution, but not part of it.
};

constexpr auto names_of(MarkUse /*tag*/) {
  return std::to_array<EnumName<MarkUse>>(
      {{MarkUse::automatic, "automatic"}, {MarkUse::kept, "kept"}, {MarkUse::excluded, "excluded"}});
}

/// A landmark of known position, and where a photo shows it.
struct Sighting {
  std::string id;
  Eigen::Vector3d landmark_m = Eigen::Vector3d::Zero();  ///< In a Cartesian frame with z up.
  Eigen::Vector2d pixel = Eigen::Vector2d::Zero();
  double pixel_sigma = 1;  ///< Of each coordinate.
  Eigen::Vector3d landmark_sigma_m = Eigen::Vector3d::Zero();
  MarkUse use = MarkUse::automatic;
};

}  // namespace backsight
