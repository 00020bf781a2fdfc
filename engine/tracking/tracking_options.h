#pragma once

#include <array>
#include <cstdint>

#include <Eigen/Core>

#include "engine/base/enum_names.h"

namespace backsight {

enum class MotionModel : std::uint8_t { random_walk, constant_velocity };

constexpr auto names_of(MotionModel /*tag*/) {
  return std::to_array<EnumName<MotionModel>>(
      {{MotionModel::random_walk, "random-walk"}, {MotionModel::constant_velocity, "constant-velocity"}});
}

/// Of each coordinate of the position, and of the turn about each axis.
struct PoseSigmas {
  double position_m = 0.5;
  double rotation_rad = 0.1;

  bool operator==(const PoseSigmas&) const = default;
};

struct TrackingOptions {
  MotionModel motion = MotionModel::random_walk;
  PoseSigmas start;    ///< Of the prediction for the first epoch.
  PoseSigmas process;  ///< Of the step, or with constant velocity of its change, from one epoch to the next.
  double pixel_sigma = 1;
  double alert_limit_m = 1;
  double requirement = 1e-7;   ///< The risk that is acceptable.
  int search_limit = 200'000;  ///< Of the partial hypotheses looked at in one search.

  bool operator==(const TrackingOptions&) const = default;
};

/// A camera that walks along a wall towards a row of identical boards, and looks at the middle of the row.
struct TrackingScenario {
  int boards = 3;
  int boards_seen = 3;  ///< The middle ones. The others are in the map only.
  double spacing_m = 2;
  double side_m = 4;              ///< From the route to the wall.
  double square_m = 0.1;          ///< Each board has 7 x 5 corners.
  bool uses_all_corners = false;  ///< Otherwise the outer four.
  double first_distance_m = 20;   ///< Along the route, to the middle of the row.
  double last_distance_m = 5;
  int epochs = 31;

  bool operator==(const TrackingScenario&) const = default;
};

/// Each throws InputError.
void validate(const TrackingOptions& options);
void validate(const TrackingScenario& scenario);

}  // namespace backsight
