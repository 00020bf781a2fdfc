#pragma once

#include <functional>

#include "widgets/image/image_canvas.h"

namespace backsight {

/// An image, or its blank frame, under a drawing in its pixels.
class DetectionView : public ImageCanvas {
 public:
  using Drawing = std::function<void(QPainter&, const OverlayView&)>;

  using ImageCanvas::ImageCanvas;

  void set_drawing(Drawing drawing) {
    drawing_ = std::move(drawing);
    update();
  }

 protected:
  void paint_over(QPainter& painter) override {
    if (drawing_) {
      drawing_(painter, view());
    }
  }
  void handle_click(QPointF /*place*/, Qt::KeyboardModifiers /*modifiers*/) override {}

 private:
  Drawing drawing_;
};

}  // namespace backsight
