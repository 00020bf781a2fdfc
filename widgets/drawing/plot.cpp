#include "widgets/drawing/plot.h"

#include <Eigen/Geometry>

#include "widgets/drawing/symbols.h"
#include "widgets/text/numbers.h"

namespace backsight {
namespace {

void paint_paper_axes(QPainter& painter, const QRectF& inner, const Plot& plot, const QTransform& place) {
  const auto write = [&](QPointF at, Qt::Alignment alignment, const QString& text) {
    painter.drawText(QRectF(at, QSizeF()), static_cast<int>(alignment | Qt::TextDontClip), text);
  };
  for (const PlotAxis* axis : {&plot.x, &plot.y}) {
    const bool is_x = axis == &plot.x;
    const double step = tick_step(*axis, 7);
    for (int tick = static_cast<int>(std::ceil(axis->lowest / step)); tick * step <= axis->highest; ++tick) {
      const QPointF at =
          place.map(is_x ? QPointF(tick * step, plot.y.lowest) : QPointF(plot.x.lowest, tick * step));
      painter.setPen(QPen(QColor(215, 220, 226), 0.7));
      painter.drawLine(at, is_x ? QPointF(at.x(), inner.top()) : QPointF(inner.right(), at.y()));
      painter.setPen(Qt::black);
      write(at + (is_x ? QPointF(0, 11) : QPointF(-5, 0)),
            is_x ? Qt::Alignment(Qt::AlignCenter) : Qt::AlignRight | Qt::AlignVCenter,
            (axis->is_exponent ? "1e" : "") + number_text(tick * step, decimals_for(10 * step, 0)));
    }
  }
  write({inner.center().x(), inner.bottom() + 28}, Qt::AlignCenter, plot.x.title);
  painter.save();
  painter.translate(inner.left() - 46, inner.center().y());
  painter.rotate(-90);
  write({}, Qt::AlignCenter, plot.y.title);
  painter.restore();
}

void paint_paper_curve(QPainter& painter, const QPolygonF& points, const Curve& curve) {
  painter.setPen(curve.is_scatter ? Qt::NoPen : curve.pen);
  painter.setBrush(curve.pen.color());
  if (!curve.is_scatter) {
    painter.drawPolyline(points);
    return;
  }
  for (const QPointF& point : points) {
    painter.drawEllipse(point, curve.pen.widthF() / 2, curve.pen.widthF() / 2);
  }
}

}  // namespace

double tick_step(const PlotAxis& axis, int most_ticks) {
  return round_step_below(2.5 * (axis.highest - axis.lowest) / most_ticks);
}

void fit_axes(Plot& plot, bool includes_zero) {
  Eigen::AlignedBox2d box;
  for (const Curve& curve : plot.curves) {
    for (const QPointF& point : curve.points) {
      box.extend(Eigen::Vector2d(point.x(), point.y()));
    }
  }
  if (box.isEmpty() || includes_zero) {
    box.extend(Eigen::Vector2d(box.isEmpty() ? 0 : box.min().x(), 0));
  }
  for (Eigen::Index index = 0; PlotAxis * axis : {&plot.x, &plot.y}) {
    const double margin = std::max(1e-3, 0.05 * box.sizes()[index]);
    axis->lowest = box.min()[index] == 0 ? 0 : box.min()[index] - margin;
    axis->highest = box.max()[index++] + margin;
  }
}

std::pair<PlotAxis, PlotAxis> axes_in(const Plot& plot, QSizeF size) {
  std::pair axes(plot.x, plot.y);
  if (plot.is_to_scale && !size.isEmpty()) {
    const double per_pixel = std::max((plot.x.highest - plot.x.lowest) / size.width(),
                                      (plot.y.highest - plot.y.lowest) / size.height());
    for (const auto& [axis, length] : {std::pair{&axes.first, size.width()}, {&axes.second, size.height()}}) {
      axis->lowest = (axis->lowest + axis->highest - per_pixel * length) / 2;
      axis->highest = axis->lowest + per_pixel * length;
    }
  }
  return axes;
}

Plot correlation_plot(const Eigen::MatrixXd& correlation, const QStringList& names) {
  Plot plot{.x = {.categories = names}, .y = {.categories = {names.rbegin(), names.rend()}}};
  const int size = static_cast<int>(correlation.rows());
  for (int row = 0; row < size; ++row) {
    for (int column = 0; column < size; ++column) {
      const double value = correlation(row, column);
      const QColor hue = value > 0 ? colours::kOrange : colours::kSkyBlue;
      plot.tiles.push_back({{column, size - 1 - row},
                            row == column || !std::isfinite(value)
                                ? with_alpha(colours::kGrey, 50)
                                : with_alpha(hue, qRound(170 * std::abs(value))),
                            number_text(value, 2)});
    }
  }
  return plot;
}

void paint_curves_on_paper(QPainter& painter, const QRectF& area, Plot plot) {
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setFont(figure_font());
  const QRectF inner = area.adjusted(56, 26, -10, -40);
  std::tie(plot.x, plot.y) = axes_in(plot, inner.size());
  const QTransform place =
      QTransform::fromTranslate(-plot.x.lowest, -plot.y.lowest) *
      QTransform(inner.width() / (plot.x.highest - plot.x.lowest), 0, 0,
                 -inner.height() / (plot.y.highest - plot.y.lowest), inner.left(), inner.bottom());
  paint_paper_axes(painter, inner, plot, place);
  QPointF key(inner.left(), area.top() + 10);
  for (const Curve& curve : plot.curves) {
    paint_paper_curve(painter, place.map(QPolygonF(curve.points)), curve);
    if (!curve.name.isEmpty()) {
      paint_paper_curve(painter, {key, key + QPointF(16, 0)}, curve);
      painter.setPen(Qt::black);
      painter.drawText(key + QPointF(22, 4), curve.name);
      key.rx() += 36 + painter.fontMetrics().horizontalAdvance(curve.name);
    }
  }
  painter.restore();
}

}  // namespace backsight
