#pragma once

#include <QFontMetricsF>
#include <QPainter>
#include <vector>

namespace backsight {

/// Puts labels beside their points so that none covers another or a reserved spot. First come, first served;
/// a label that finds no room is left out.
class LabelPlacer {
 public:
  explicit LabelPlacer(const QRectF& area);

  void reserve(const QRectF& box);
  void reserve_symbol(QPointF centre);

  /// Paints in the figure font. Long texts are elided. Returns whether there was room.
  bool paint(QPainter& painter, QPointF point, const QString& text, const QColor& ink, const QColor& ground);

 private:
  [[nodiscard]] QRect cells_of(const QRectF& box) const;
  [[nodiscard]] bool is_free(const QRectF& box) const;
  /// A label as near to another symbol as to its own would be read as that one's.
  [[nodiscard]] bool is_plainly_of(const QRectF& box, QPointF point) const;
  [[nodiscard]] std::size_t index_of(int column, int row) const;

  QRectF area_;
  QFont font_;
  QFontMetricsF metrics_;
  QSize grid_;
  std::vector<bool> is_taken_;
  std::vector<QPointF> symbols_;
};

}  // namespace backsight
