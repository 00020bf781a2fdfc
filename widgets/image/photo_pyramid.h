#pragma once

#include <QPainter>
#include <cstdint>
#include <vector>

#include <opencv2/core/mat.hpp>

#include "widgets/drawing/orientation.h"

namespace backsight {

/// Each from -1 to 1; 0 shows the photo as it is.
struct ToneCurve {
  double brightness = 0;
  double contrast = 0;

  bool operator==(const ToneCurve&) const = default;
};

/// The brightness of a part of a photo, in full depth.
struct PhotoPatch {
  cv::Mat grey;
  QTransform patch_from_pixel;
};

/// A photo, upright and in its full bit depth, at every halving of its size: a frame then costs as much as
/// the view is large, whatever the photo's size. Building one takes long, and needs no particular thread.
class PhotoPyramid {
 public:
  explicit PhotoPyramid(StoredImage image);

  [[nodiscard]] const ImageSize& stored_size() const { return stored_size_; }
  [[nodiscard]] Orientation orientation() const { return orientation_; }

  /// `view_from_upright` only scales and shifts.
  void paint(QPainter& painter, const QRectF& area, const QTransform& view_from_upright,
             const ToneCurve& tone) const;

  [[nodiscard]] PhotoPatch patch_around(const Eigen::Vector2d& pixel, double reach_px) const;

 private:
  [[nodiscard]] QImage toned(const QImage& level, const QRect& region, const ToneCurve& tone) const;

  ImageSize stored_size_;
  Orientation orientation_;
  std::vector<QImage> levels_;
  int white_level_ = 255;

  // Kept from frame to frame; only painting touches them.
  mutable ToneCurve tabled_tone_;
  mutable std::vector<std::uint8_t> tone_table_;
  mutable std::vector<QRgb> toned_pixels_;
};

}  // namespace backsight
