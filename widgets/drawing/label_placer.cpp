#include "widgets/drawing/label_placer.h"

#include <QtMath>
#include <algorithm>

#include "widgets/drawing/symbols.h"

namespace backsight {
namespace {

constexpr double kCellSide = 4;
constexpr double kWidestLabel = 170;
constexpr double kLabelPadding = 3;

}  // namespace

LabelPlacer::LabelPlacer(const QRectF& area)
    : area_(area),
      font_(figure_font()),
      metrics_(font_),
      grid_(qCeil(area.width() / kCellSide), qCeil(area.height() / kCellSide)),
      is_taken_(index_of(0, grid_.height())) {}

void LabelPlacer::reserve(const QRectF& box) {
  const QRect cells = cells_of(box);
  for (int row = cells.top(); row <= cells.bottom(); ++row) {
    for (int column = cells.left(); column <= cells.right(); ++column) {
      is_taken_[index_of(column, row)] = true;
    }
  }
}

void LabelPlacer::reserve_symbol(QPointF centre) {
  const QPointF reach(kSymbolRadius, kSymbolRadius);
  reserve({centre - reach, centre + reach});
  symbols_.push_back(centre);
}

bool LabelPlacer::paint(QPainter& painter, QPointF point, const QString& text, const QColor& ink,
                        const QColor& ground) {
  if (!area_.contains(point)) {
    return false;
  }
  const double full_width = metrics_.horizontalAdvance(text);
  const QSizeF size(std::min(full_width, kWidestLabel) + 2 * kLabelPadding, metrics_.height());
  constexpr double kGap = kSymbolRadius + kCellSide + 1;
  for (const QPointF side : {QPointF(1, -1), {1, 1}, {-1, -1}, {-1, 1}, {1, 0}, {-1, 0}, {0, -1}, {0, 1}}) {
    const bool is_diagonal = side.x() * side.y() != 0;
    QRectF box({}, size);
    box.moveCenter(point + QPointF(side.x() * (size.width() / 2 + kGap),
                                   side.y() * (size.height() / 2 + (is_diagonal ? kGap / 3 : kGap))));
    if (area_.contains(box) && is_free(box) && is_plainly_of(box, point)) {
      reserve(box);
      painter.fillRect(box.toRect(), ground);
      painter.setFont(font_);
      painter.setPen(ink);
      painter.drawText(
          box.toRect().topLeft() + QPointF(kLabelPadding, metrics_.ascent()),
          full_width > kWidestLabel ? metrics_.elidedText(text, Qt::ElideMiddle, kWidestLabel) : text);
      return true;
    }
  }
  return false;
}

QRect LabelPlacer::cells_of(const QRectF& box) const {
  const QRectF local = (box & area_).translated(-area_.topLeft());
  return QRectF(local.topLeft() / kCellSide, local.size() / kCellSide).toAlignedRect() & QRect({}, grid_);
}

bool LabelPlacer::is_free(const QRectF& box) const {
  const QRect cells = cells_of(box);
  for (int row = cells.top(); row <= cells.bottom(); ++row) {
    for (int column = cells.left(); column <= cells.right(); ++column) {
      if (is_taken_[index_of(column, row)]) {
        return false;
      }
    }
  }
  return true;
}

bool LabelPlacer::is_plainly_of(const QRectF& box, QPointF point) const {
  const auto distance_to = [&box](QPointF other) {
    return std::hypot(other.x() - std::clamp(other.x(), box.left(), box.right()),
                      other.y() - std::clamp(other.y(), box.top(), box.bottom()));
  };
  const double clearance = distance_to(point) + kCellSide;
  const QRectF near = box.adjusted(-clearance, -clearance, clearance, clearance);
  return std::ranges::none_of(symbols_, [&](QPointF other) {
    return near.contains(other) && distance_to(other) < clearance &&
           QLineF(other, point).length() > kSymbolRadius;
  });
}

std::size_t LabelPlacer::index_of(int column, int row) const {
  return static_cast<std::size_t>(row) * static_cast<std::size_t>(grid_.width()) +
         static_cast<std::size_t>(column);
}

}  // namespace backsight
