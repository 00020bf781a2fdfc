#pragma once

#include <Eigen/Core>
#include <opencv2/core/mat.hpp>

namespace backsight {

/// The pixels of a square window, row by row, as far as the image has them.
struct Patch {
  Eigen::Vector2d centre_px = Eigen::Vector2d::Zero();  ///< A whole pixel.
  int window_px = 0;
  cv::Rect region;
  Eigen::ArrayXf u;          ///< From the centre.
  Eigen::ArrayXf v;          ///< From the centre.
  Eigen::ArrayXf intensity;  ///< From 0 to 1.
  double intensity_step = 0;
  double saturated_share = 0;  ///< At either end of the range, also of 10, 12 or 14 bits kept in 16.

  [[nodiscard]] bool is_clipped() const { return region.width < window_px || region.height < window_px; }
};

/// `grey` has one channel of 8 or 16 bits; the window is odd.
[[nodiscard]] Patch patch_around(const cv::Mat& grey, const Eigen::Vector2d& pixel, int window_px);

/// Throws InputError for any other image.
void require_grey(const cv::Mat& image);

}  // namespace backsight
