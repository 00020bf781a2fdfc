#pragma once

#include <array>
#include <cstdint>

#include <Eigen/Core>

#include "engine/adjustment/protection_levels.h"
#include "engine/base/enum_names.h"

namespace backsight {

enum class SensorModel : std::uint8_t {
  vision,
  gnss,
  integration,  ///< Both, with the antenna's height above the camera estimated.
  extended,     ///< Both, with that height known.
};

constexpr auto names_of(SensorModel /*tag*/) {
  using enum SensorModel;
  return std::to_array<EnumName<SensorModel>>(
      {{vision, "vision"}, {gnss, "gnss"}, {integration, "integration"}, {extended, "extended"}});
}

/// From the camera to the antenna's reference point. The two parts add up.
struct AntennaMount {
  double vertical_offset_m = 0;
  Eigen::Vector3d lever_arm_m = Eigen::Vector3d::Zero();  ///< Turns with the camera: right, down, forward.

  bool operator==(const AntennaMount&) const = default;
};

}  // namespace backsight
