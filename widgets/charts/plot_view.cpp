#include "widgets/charts/plot_view.h"

#include <QApplication>
#include <QBarSeries>
#include <QBarSet>
#include <QGraphicsLayout>
#include <QLegendMarker>
#include <QLineSeries>
#include <QScatterSeries>
#include <QValueAxis>

#include "widgets/drawing/symbols.h"
#include "widgets/text/numbers.h"

namespace backsight {
namespace {

/// Qt Charts takes labels for markup and drops repeated ones, so categories are painted apart.
QValueAxis* make_axis(PlotAxis& axis, int most_ticks, QChart* chart) {
  const QPalette palette = QApplication::palette();
  const bool has_numbers = axis.categories.empty();
  if (!has_numbers) {
    axis.lowest = -0.5;
    axis.highest = static_cast<double>(axis.categories.size()) - 0.5;
  }
  auto* made = new QValueAxis(chart);
  made->setRange(axis.lowest, axis.highest);
  const double interval = tick_step(axis, most_ticks);
  made->setTickType(QValueAxis::TicksDynamic);
  made->setTickInterval(interval);
  made->setLabelFormat((axis.is_exponent ? "1e" : "") + QString("%.%1f").arg(decimals_for(10 * interval, 0)));
  made->setTruncateLabels(false);
  made->setLabelsVisible(has_numbers);
  made->setGridLineVisible(has_numbers);
  made->setLineVisible(has_numbers);
  made->setTitleText(axis.title.toHtmlEscaped());
  made->setTitleFont(QApplication::font());
  made->setTitleBrush(palette.text());
  made->setLabelsBrush(palette.text());
  made->setGridLineColor(with_alpha(colours::kGrey, 60));
  made->setLinePenColor(colours::kGrey);
  return made;
}

QAbstractSeries* make_series(const Curve& curve, QChart* chart) {
  QXYSeries* series = nullptr;
  if (curve.is_scatter) {
    auto* dots = new QScatterSeries(chart);
    dots->setMarkerSize(curve.pen.widthF());
    dots->setBrush(curve.pen.color());
    dots->setPen(QPen(Qt::transparent));
    series = dots;
  } else {
    series = new QLineSeries(chart);
    series->setPen(curve.pen);
  }
  series->setName(curve.name.toHtmlEscaped());
  series->replace(curve.points);
  return series;
}

QAbstractSeries* make_series(const std::vector<BarSet>& bars, const PlotAxis& y, QChart* chart) {
  auto* series = new QBarSeries(chart);
  series->setBarWidth(0.7);
  for (const BarSet& bar : bars) {
    QList<double> heights;
    for (const double value : bar.values) {
      heights << (std::isnan(value) ? 0 : std::clamp(value, y.lowest, y.highest));
    }
    auto* set = new QBarSet(bar.name.toHtmlEscaped(), series);
    set->append(heights);
    set->setBrush(bar.colour);
    set->setPen(QPen(Qt::transparent, 0));
    series->append(set);
  }
  return series;
}

}  // namespace

PlotView::PlotView(QWidget* parent) : QChartView(parent) {
  setRenderHint(QPainter::Antialiasing);
  setViewportUpdateMode(FullViewportUpdate);
  setFrameShape(QFrame::NoFrame);
  setMinimumSize(200, 110);
  chart()->layout()->setContentsMargins(0, 0, 0, 0);
  chart()->setBackgroundRoundness(0);
  chart()->setLocalizeNumbers(true);
  chart()->legend()->setAlignment(Qt::AlignRight);
  connect(chart(), &QChart::plotAreaChanged, this, &PlotView::fit_ranges, Qt::QueuedConnection);

  rebuild();
}

void PlotView::set_plot(Plot plot) {
  plot_ = std::move(plot);
  rebuild();
}

void PlotView::set_highlighted_category(std::optional<int> category) {
  highlighted_ = category;
  viewport()->update();
}

void PlotView::set_cursor(std::optional<QPointF> value) {
  cursor_ = value;
  viewport()->update();
}

QPointF PlotView::place_of(QPointF value) const {
  const QRectF area = chart()->plotArea();
  const auto share = [](double along, const PlotAxis& axis) {
    return (along - axis.lowest) / (axis.highest - axis.lowest);
  };
  return area.bottomLeft() +
         QPointF(share(value.x(), shown_x_) * area.width(), -share(value.y(), shown_y_) * area.height());
}

void PlotView::rebuild() {
  QChart& own = *chart();
  own.removeAllSeries();
  for (QAbstractAxis* axis : own.axes()) {
    own.removeAxis(axis);
    axis->deleteLater();
  }
  own.setBackgroundBrush(QApplication::palette().base());
  own.legend()->setLabelBrush(QApplication::palette().text());
  int left_margin = 2;
  for (const QString& name : plot_.y.categories) {
    left_margin = std::max(left_margin, fontMetrics().horizontalAdvance(name) + 12);
  }
  own.setMargins({left_margin, 8, 2, plot_.x.categories.empty() ? 0 : 16});
  viewport()->update();
  if (!plot_.note.isEmpty()) {
    return;
  }
  QValueAxis* x_axis = make_axis(plot_.x, 8, &own);
  QValueAxis* y_axis = make_axis(plot_.y, 7, &own);
  own.addAxis(x_axis, Qt::AlignBottom);
  own.addAxis(y_axis, Qt::AlignLeft);
  const auto add = [&](QAbstractSeries* series) {
    own.addSeries(series);
    series->attachAxis(x_axis);
    series->attachAxis(y_axis);
  };
  if (!plot_.bars.empty()) {
    add(make_series(plot_.bars, plot_.y, &own));
  }
  for (const Curve& curve : plot_.curves) {
    add(make_series(curve, &own));
  }
  for (QLegendMarker* marker : own.legend()->markers()) {
    marker->setVisible(!marker->label().isEmpty());
    marker->setShape(marker->type() == QLegendMarker::LegendMarkerTypeBar ? QLegend::MarkerShapeRectangle
                                                                          : QLegend::MarkerShapeFromSeries);
  }
  own.legend()->setVisible(std::ranges::any_of(
      own.legend()->markers(), [](const QLegendMarker* marker) { return !marker->label().isEmpty(); }));
  fit_ranges();
}

void PlotView::fit_ranges() {
  std::tie(shown_x_, shown_y_) = axes_in(plot_, chart()->plotArea().size());
  for (QAbstractAxis* axis : chart()->axes()) {
    const bool is_x = axis->orientation() == Qt::Horizontal;
    const PlotAxis& shown = is_x ? shown_x_ : shown_y_;
    if (auto* numbers = qobject_cast<QValueAxis*>(axis); numbers != nullptr && plot_.is_to_scale) {
      numbers->setTickInterval(tick_step(shown, 6));
    }
    axis->setRange(shown.lowest, shown.highest);
  }
}

void PlotView::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
  painter->setFont(font());
  painter->setPen(
      QApplication::palette().color(plot_.note.isEmpty() ? QPalette::Text : QPalette::PlaceholderText));
  if (!plot_.note.isEmpty()) {
    painter->drawText(viewport()->rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                      plot_.note);
    return;
  }
  for (const PlotTile& tile : plot_.tiles) {
    const QRectF box(place_of(tile.place + QPointF(-0.5, 0.5)), place_of(tile.place + QPointF(0.5, -0.5)));
    painter->fillRect(box.adjusted(0.5, 0.5, -0.5, -0.5), tile.colour);
    painter->drawText(box, Qt::AlignCenter | Qt::TextDontClip, tile.text);
  }
  if (highlighted_) {
    const QRectF band(place_of({*highlighted_ - 0.5, plot_.y.highest}),
                      place_of({*highlighted_ + 0.5, plot_.y.lowest}));
    painter->fillRect(band.adjusted(-1, 0, 1, 0),
                      with_alpha(QApplication::palette().color(QPalette::Highlight), 55));
  }
  if (cursor_ && std::isnan(cursor_->y())) {
    painter->drawLine(place_of({cursor_->x(), shown_y_.lowest}), place_of({cursor_->x(), shown_y_.highest}));
  } else if (cursor_) {
    painter->save();
    paint_selection_ring(*painter, place_of(*cursor_));
    painter->restore();
  }
  paint_categories(*painter);
  paint_cut_values(*painter);
}

void PlotView::paint_categories(QPainter& painter) const {
  const QRectF area = chart()->plotArea();
  double free_from = 0;
  for (int index = 0; const QString& name : plot_.x.categories) {
    const QString text = fontMetrics().elidedText(name, Qt::ElideMiddle, 110);
    const double width = fontMetrics().horizontalAdvance(text) + 6;
    const QRectF box(place_of(QPointF(index++, 0)).x() - width / 2, area.bottom() + 2, width,
                     fontMetrics().height());
    if (box.left() >= free_from && box.right() <= viewport()->width() + 3) {
      painter.drawText(box, Qt::AlignCenter, text);
      free_from = box.right();
    }
  }
  for (int index = 0; const QString& name : plot_.y.categories) {
    painter.drawText(QRectF(0, place_of(QPointF(0, index++)).y() - 10, area.left() - 6, 20),
                     Qt::AlignRight | Qt::AlignVCenter, name);
  }
}

void PlotView::paint_cut_values(QPainter& painter) const {
  for (double line = 0; const BarSet& bar : plot_.bars) {
    for (double category = 0; const double value : bar.values) {
      if (value > plot_.y.highest || value < plot_.y.lowest) {
        const QString text = bar.name + ' ' + number_text(value, 1);
        QRectF box = fontMetrics().boundingRect(text).adjusted(-3, 0, 3, 0);
        box.moveCenter(place_of({category, std::clamp(value, plot_.y.lowest, plot_.y.highest)}) +
                       QPointF(0, std::copysign((line + 0.5) * box.height(), value)));
        painter.fillRect(box, with_alpha(QApplication::palette().color(QPalette::Base), 215));
        painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, text);
      }
      ++category;
    }
    ++line;
  }
}

void PlotView::mouseMoveEvent(QMouseEvent* event) {
  if (const QRectF area = chart()->plotArea();
      event->buttons().testFlag(Qt::LeftButton) && plot_.note.isEmpty()) {
    const QPointF from_corner = event->position() - area.bottomLeft();
    Q_EMIT value_clicked({std::lerp(shown_x_.lowest, shown_x_.highest, from_corner.x() / area.width()),
                          std::lerp(shown_y_.lowest, shown_y_.highest, -from_corner.y() / area.height())});
  }
}

void PlotView::mousePressEvent(QMouseEvent* event) {
  mouseMoveEvent(event);
  const QRectF area = chart()->plotArea();
  const double share = (event->position().x() - area.left()) / area.width();
  if (!plot_.x.categories.empty() && share >= 0 && share < 1) {
    Q_EMIT category_clicked(static_cast<int>(share * static_cast<double>(plot_.x.categories.size())));
    return;
  }
  std::optional<std::size_t> nearest;
  double distance = 12;
  for (std::size_t curve = 0; curve < plot_.curves.size(); ++curve) {
    for (const QPointF& point : plot_.curves[curve].points) {
      if (const double own = QLineF(place_of(point), event->position()).length(); own < distance) {
        distance = own;
        nearest = curve;
      }
    }
  }
  if (nearest) {
    Q_EMIT curve_clicked(*nearest);
  }
}

void PlotView::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange) {
    rebuild();
  }
  QChartView::changeEvent(event);
}

}  // namespace backsight
