#pragma once

#include <optional>
#include <vector>

#include <Eigen/Core>
#include <opencv2/core/mat.hpp>

namespace backsight {

/// An image in floats from 0 to 1, slightly smoothed, at every halving. Pixel i of level n lies at 2^n i.
class GreyPyramid {
 public:
  explicit GreyPyramid(const cv::Mat& grey);

  [[nodiscard]] int levels() const { return static_cast<int>(levels_.size()); }
  [[nodiscard]] const cv::Mat1f& level(int index) const { return levels_[static_cast<std::size_t>(index)]; }
  [[nodiscard]] bool contains(const Eigen::Vector2d& pixel, double margin_px) const;

  /// The coarsest level on which a length still spans so many pixels.
  [[nodiscard]] int level_for(double length_px, double span) const;
  /// At a pixel of the full image; beyond the edge, the edge's value.
  [[nodiscard, gnu::always_inline]] double sample(int index, const Eigen::Vector2d& pixel) const {
    const cv::Mat1f& image = level(index);
    const Eigen::Array2d place = (pixel.array() * (1.0 / (1U << static_cast<unsigned>(index))))
                                     .max(0.0)
                                     .min(Eigen::Array2d(image.cols, image.rows) - 1.001);
    const int column = static_cast<int>(place.x());
    const int row = static_cast<int>(place.y());
    const auto along = [&](int own) {
      return image(own, column) + (place.x() - column) * (image(own, column + 1) - image(own, column));
    };
    return along(row) + (place.y() - row) * (along(row + 1) - along(row));
  }

 private:
  std::vector<cv::Mat1f> levels_;
};

/// A spot around which dark and light alternate twice, with opposite sides alike.
struct JunctionCandidate {
  Eigen::Vector2d pixel;
  Eigen::Matrix2d
      edges;  ///< Unit columns; the second is less than half a turn from the first, from u towards v.
  double contrast = 0;  ///< Positive if the sector between the two is light.
};

/// The strongest first.
[[nodiscard]] std::vector<JunctionCandidate> junction_candidates(const GreyPyramid& pyramid, int level);

}  // namespace backsight
