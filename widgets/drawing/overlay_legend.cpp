#include "widgets/drawing/overlay_legend.h"

#include <QFontMetricsF>
#include <QObject>
#include <set>

#include "widgets/text/numbers.h"

namespace backsight {
namespace {

constexpr double kLegendRowHeight = 24;
constexpr double kLegendMargin = 9;
constexpr double kLongestBar = 60;
constexpr int kLegendFontSize = 11;

}  // namespace

OverlayLegend::OverlayLegend(const PhotoOverlay& overlay, const OverlayView& view,
                             const OverlayOptions& options) {
  std::set<MarkSymbol> symbols;
  for (const OverlayPoint& point : overlay.points) {
    if (point.mark || options.shows_predictions) {
      symbols.insert(point.symbol);
    }
  }
  for (const MarkSymbol symbol : symbols) {
    entries_.push_back({.text = text_of(symbol), .symbol = symbol});
  }
  const ErrorScales scales = error_scales(overlay, view, options.exaggeration);
  const auto add_bar = [&](const QString& pattern, double scale) {
    const double error_px = round_step_below(kLongestBar / scale);
    entries_.push_back({.text = pattern.arg(exact_text(error_px)), .bar_length = error_px * scale});
  };
  if (overlay.typical_mdb_px > 0 && options.shows_residuals) {
    add_bar(QObject::tr("%1 px of residual arrow"), scales.residual);
  }
  if (overlay.typical_mdb_px > 0 && options.shows_ellipses) {
    add_bar(QObject::tr("%1 px of MDB ellipse"), scales.mdb);
  }
  if (overlay.has_robust_weights) {
    entries_.push_back({.text = QObject::tr("(%) lower robust weight of u and v")});
  }

  const QFontMetricsF metrics(figure_font(kLegendFontSize));
  QPointF cursor(kLegendMargin, kLegendRowHeight / 2);
  for (Entry& entry : entries_) {
    const double width =
        (entry.symbol ? 2 * kSymbolRadius : entry.bar_length) + 6 + metrics.horizontalAdvance(entry.text);
    if (cursor.x() > kLegendMargin && cursor.x() + width + kLegendMargin > view.area.width()) {
      cursor = {kLegendMargin, cursor.y() + kLegendRowHeight};
    }
    entry.place = cursor;
    size_ = size_.expandedTo({cursor.x() + width + kLegendMargin, cursor.y() + kLegendRowHeight / 2});
    cursor.rx() += width + 14;
  }
}

void OverlayLegend::paint(QPainter& painter, QPointF top_left) const {
  if (entries_.empty()) {
    return;
  }
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  painter.translate(top_left);
  painter.fillRect(QRectF({}, size_), QColor(24, 26, 30, 215));
  painter.setFont(figure_font(kLegendFontSize));
  painter.setPen(QPen(Qt::white, 1.2));
  for (const Entry& entry : entries_) {
    if (entry.symbol) {
      paint_symbol(painter, entry.place + QPointF(kSymbolRadius, 0), *entry.symbol);
    } else if (entry.bar_length > 0) {
      paint_scale_bar(painter, entry.place, entry.bar_length);
    }
    painter.drawText(entry.place + QPointF((entry.symbol ? 2 * kSymbolRadius : entry.bar_length) + 6, 4),
                     entry.text);
  }
  painter.restore();
}

void paint_scale_bar(QPainter& painter, QPointF left_end, double length) {
  const QPointF right_end = left_end + QPointF(length, 0);
  const QPointF tick(0, 4);
  painter.drawLines(QList<QLineF>{
      {left_end, right_end}, {left_end - tick, left_end + tick}, {right_end - tick, right_end + tick}});
}

}  // namespace backsight
