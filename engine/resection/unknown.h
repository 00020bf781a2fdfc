#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "engine/base/enum_names.h"
#include "engine/base/message.h"
#include "engine/resection/resection_options.h"

namespace backsight {

/// Lengths are metres, rotations are radians about the world's axes, and the focal length is fx in pixels.
enum class Unknown : std::uint8_t {
  x,
  y,
  z,
  rotation_x,
  rotation_y,
  rotation_z,
  focal,
  k1,
  map_shift_x,
  map_shift_y,
  map_shift_z
};

constexpr auto names_of(Unknown /*tag*/) {
  using enum Unknown;
  return std::to_array<EnumName<Unknown>>({{x, "x"},
                                           {y, "y"},
                                           {z, "z"},
                                           {rotation_x, "rotation_x"},
                                           {rotation_y, "rotation_y"},
                                           {rotation_z, "rotation_z"},
                                           {focal, "focal"},
                                           {k1, "k1"},
                                           {map_shift_x, "map_shift_x"},
                                           {map_shift_y, "map_shift_y"},
                                           {map_shift_z, "map_shift_z"}});
}

[[nodiscard]] Phrase words_for(Unknown unknown);

/// The unknowns of pose and lens, in the order of the covariance's rows.
[[nodiscard]] std::vector<Unknown> camera_unknowns(const ResectionOptions& options);

/// The fewest marks that can determine them.
[[nodiscard]] std::size_t minimum_marks(const ResectionOptions& options);

}  // namespace backsight
