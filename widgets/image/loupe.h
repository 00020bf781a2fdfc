#pragma once

#include "widgets/image/image_canvas.h"

namespace backsight {

/// A magnified detail with a crosshair, in an upper corner of a canvas.
class Loupe : public QWidget {
 public:
  explicit Loupe(ImageCanvas* canvas);

  /// Moves to the other corner when the pixel comes near. Hides where the canvas itself shows enough.
  void show_pixel(const Eigen::Vector2d& pixel);

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  ImageCanvas* canvas_;
  Eigen::Vector2d pixel_ = Eigen::Vector2d::Zero();
};

}  // namespace backsight
