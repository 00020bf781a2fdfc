#pragma once

#include <vector>

#include <opencv2/core/mat.hpp>

#include "engine/corners/corner_grid.h"

namespace backsight {

/// Every chessboard in a grey image, whatever its size. Of one that is partly hidden, a whole rectangle of
/// corners is found. Seen from the front, rows and columns turn like u and v.
///
/// A board starts from two by two X-junctions, and grows by whole rows for as long as the image shows
/// junctions of the right colours where the rows so far predict them.
[[nodiscard]] std::vector<CornerGrid> find_corner_grids(const cv::Mat& grey);

}  // namespace backsight
