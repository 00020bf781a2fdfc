#pragma once

#include <array>

#include "engine/corners/boards.h"
#include "engine/project/project.h"

namespace backsight {

/// A board whose place is known from three of its inner corners.
struct PlacedBoard {
  std::string name;  ///< Its other corners become the landmarks "name-row-column", counted from 1.
  BoardSize size;
  /// The landmarks at the first corner, the end of the first row and the start of the last row.
  std::array<std::string, 3> anchor_ids;
};

/// Adds the board's corners as landmarks, and marks them in the photo with their predicted sigmas. Returns
/// how many it marked. `found` holds the boards of that size in the photo.
///
/// Where the photo has several, or the board is symmetric, the first anchor must be marked roughly
/// beforehand. Throws InputError, and then changes nothing.
std::size_t mark_board(Project& project, std::size_t photo, const PlacedBoard& placed,
                       const BoardImage& found);

/// With the corner model of the photo's camera, if it has one.
[[nodiscard]] CornerOptions corner_options_for(const Project& project, const Photo& photo);

}  // namespace backsight
