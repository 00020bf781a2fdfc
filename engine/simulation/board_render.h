#pragma once

#include <span>
#include <vector>

#include <opencv2/core/mat.hpp>

#include "engine/camera/camera.h"
#include "engine/camera/pose.h"
#include "engine/corners/corner_grid.h"

namespace backsight {

/// A board and the camera's pose in its frame, where corner (column, row) lies at (column, row, 0) and the
/// first square is dark.
struct BoardView {
  BoardSize size;
  Pose pose;

  [[nodiscard]] std::vector<Eigen::Vector2d> true_pixels(const Camera& camera) const;
};

/// The board's centre at a pixel, with squares of about the given size there. It is turned about the line of
/// sight, after being tilted by a rotation vector in its own plane.
[[nodiscard]] BoardView board_view(const Camera& camera, const BoardSize& size,
                                   const Eigen::Vector2d& centre_px, double square_px, double turn_rad = 0,
                                   const Eigen::Vector2d& tilt_rad = Eigen::Vector2d::Zero());

/// From -1 for black to 1 for white and the surroundings. Sharp at four times the resolution, then blurred,
/// then averaged over each pixel: none of it uses the formula that corners are fitted with.
[[nodiscard]] cv::Mat1f render_boards(const Camera& camera, std::span<const BoardView> boards,
                                      double blur_px);

struct Exposure {
  double contrast = 0.5;  ///< From black to white, as a share of the full range.
  double noise = 0.01;    ///< The sigma of each pixel.
  double level = 0.5;
  Eigen::Vector2d gradient = Eigen::Vector2d::Zero();  ///< Of the light, per pixel from the centre.
};

/// 8 bits, as a sensor would record the pattern.
[[nodiscard]] cv::Mat1b expose(const cv::Mat1f& pattern, const Exposure& exposure, std::uint64_t seed);

}  // namespace backsight
