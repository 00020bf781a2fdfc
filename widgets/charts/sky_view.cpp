#include "widgets/charts/sky_view.h"

#include <QApplication>
#include <QCategoryAxis>
#include <QGraphicsLayout>
#include <QLineSeries>
#include <QMouseEvent>
#include <QPolarChart>

namespace backsight {
namespace {

QCategoryAxis* labelled_axis(double end, const QStringList& labels, QChart* chart) {
  auto* axis = new QCategoryAxis(chart);
  axis->setRange(0, end);
  axis->setLabelsPosition(QCategoryAxis::AxisLabelsPositionOnValue);
  for (double index = 1; const QString& label : labels) {
    axis->append(label, end * index++ / static_cast<double>(labels.size()));
  }
  axis->setGridLineColor(with_alpha(colours::kGrey, 80));
  axis->setLinePenColor(with_alpha(colours::kGrey, 80));
  return axis;
}

}  // namespace

SkyView::SkyView(QWidget* parent) : QChartView(new QPolarChart, parent) {
  setRenderHint(QPainter::Antialiasing);
  setViewportUpdateMode(FullViewportUpdate);
  setFrameShape(QFrame::NoFrame);
  setMinimumSize(240, 200);
  setMouseTracking(true);
  chart()->layout()->setContentsMargins(0, 0, 0, 0);
  chart()->setMargins({22, 4, 22, 4});
  chart()->setBackgroundRoundness(0);
  chart()->legend()->hide();
  auto* polar = qobject_cast<QPolarChart*>(chart());
  polar->addAxis(labelled_axis(360, {tr("E"), tr("S"), tr("W"), tr("N")}, polar),
                 QPolarChart::PolarOrientationAngular);
  polar->addAxis(labelled_axis(90, {"60°", "30°", " "}, polar), QPolarChart::PolarOrientationRadial);
  rebuild();
}

void SkyView::set_tracks(std::vector<SkyTrack> tracks) {
  tracks_ = std::move(tracks);
  rebuild();
}

void SkyView::set_sky(SkyPicture sky) {
  sky_ = std::move(sky);
  viewport()->update();
}

QPointF SkyView::place_of(const SatelliteResult& result) const {
  return place_in_sky(chart()->plotArea(), {result.azimuth_rad, result.elevation_rad});
}

void SkyView::rebuild() {
  chart()->removeAllSeries();
  chart()->setBackgroundBrush(QApplication::palette().base());
  const QList<QAbstractAxis*> axes = chart()->axes();
  axes[0]->setLabelsBrush(QApplication::palette().text());
  axes[1]->setLabelsBrush(colours::kGrey);
  for (const SkyTrack& track : tracks_) {
    // Qt Charts would join the two sides of north the long way round.
    QList<QList<QPointF>> parts;
    for (const SkyDirection& direction : track.directions) {
      const QPointF point(to_degrees(direction.azimuth_rad), 90 - to_degrees(direction.elevation_rad));
      if (parts.empty() || std::abs(point.x() - parts.back().back().x()) > 180) {
        parts.emplace_back();
      }
      parts.back() << point;
    }
    for (const QList<QPointF>& part : parts) {
      auto* series = new QLineSeries(chart());
      series->setPen(QPen(with_alpha(colour_of(track.system), 130), 1.2));
      series->replace(part);
      chart()->addSeries(series);
      series->attachAxis(axes[0]);
      series->attachAxis(axes[1]);
    }
  }
}

void SkyView::drawForeground(QPainter* painter, const QRectF& /*exposed*/) {
  const QPalette own = QApplication::palette();
  const QRectF disc = chart()->plotArea();
  painter->setPen(with_alpha(colours::kGrey, 80));
  painter->drawLine(QLineF(disc.left(), disc.center().y(), disc.right(), disc.center().y()));
  painter->drawLine(QLineF(disc.center(), {disc.center().x(), disc.bottom()}));
  paint_sky(*painter, viewport()->rect(), disc, sky_, own.color(QPalette::Text), own.color(QPalette::Base));
}

const SatelliteResult* SkyView::satellite_at(QPointF place) const {
  const SatelliteResult* nearest = nullptr;
  double distance = 2 * kSymbolRadius;
  for (const SatelliteResult& result : sky_.satellites) {
    if (const double own = QLineF(place_of(result), place).length(); own < distance) {
      distance = own;
      nearest = &result;
    }
  }
  return nearest;
}

void SkyView::mousePressEvent(QMouseEvent* event) {
  if (const SatelliteResult* result = satellite_at(event->position());
      result != nullptr && event->button() == Qt::LeftButton) {
    Q_EMIT satellite_clicked(result->satellite);
  }
}

void SkyView::mouseMoveEvent(QMouseEvent* event) {
  viewport()->setCursor(satellite_at(event->position()) != nullptr ? Qt::PointingHandCursor
                                                                   : Qt::ArrowCursor);
}

void SkyView::changeEvent(QEvent* event) {
  if (event->type() == QEvent::PaletteChange) {
    rebuild();
  }
  QChartView::changeEvent(event);
}

}  // namespace backsight
