#pragma once

#include <vector>

#include "widgets/drawing/photo_overlay.h"

namespace backsight {

/// A band that explains the symbols in an overlay and gives its scale bars. It wraps to the view's width.
class OverlayLegend {
 public:
  OverlayLegend(const PhotoOverlay& overlay, const OverlayView& view, const OverlayOptions& options);

  /// Empty if there is nothing to explain.
  [[nodiscard]] QSizeF size() const { return size_; }
  void paint(QPainter& painter, QPointF top_left) const;

 private:
  struct Entry {
    QString text;
    std::optional<MarkSymbol> symbol;
    double bar_length = 0;
    QPointF place;
  };

  std::vector<Entry> entries_;
  QSizeF size_;
};

/// A horizontal line with a tick at each end, in the painter's pen.
void paint_scale_bar(QPainter& painter, QPointF left_end, double length);

}  // namespace backsight
