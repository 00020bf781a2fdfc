#include "widgets/drawing/standpoint_map.h"

#include <QObject>
#include <algorithm>

#include "widgets/drawing/label_placer.h"
#include "widgets/drawing/sky_picture.h"
#include "widgets/text/numbers.h"

namespace backsight {
namespace {

constexpr double kHandleDistance = 46;

QPointF in_view(const QTransform& to_view, const Eigen::Vector3d& point_m) {
  return to_view.map(QPointF(point_m.x(), point_m.y()));
}

QPointF towards(double azimuth_rad) {
  return {std::sin(azimuth_rad), -std::cos(azimuth_rad)};
}

void paint_precision(QPainter& painter, const QRectF& view, const QTransform& to_view,
                     const PrecisionMap& map) {
  std::vector<double> values_m;
  std::ranges::copy_if(map.precision_m.reshaped(), std::back_inserter(values_m),
                       [](double value) { return std::isfinite(value); });
  if (values_m.empty()) {
    return;
  }
  // The worst tenth, where the geometry breaks down, would take up the whole scale.
  std::ranges::sort(values_m);
  const double best_m = values_m.front();
  const double worst_m = std::max(1.2 * best_m, values_m[values_m.size() * 9 / 10]);
  QImage cells(static_cast<int>(map.precision_m.rows()), static_cast<int>(map.precision_m.cols()),
               QImage::Format_ARGB32);
  for (int column = 0; column < cells.width(); ++column) {
    for (int row = 0; row < cells.height(); ++row) {
      const double value_m = map.precision_m(column, cells.height() - 1 - row);
      cells.setPixelColor(column, row,
                          std::isfinite(value_m)
                              ? on_scale(std::log(value_m / best_m) / std::log(worst_m / best_m))
                              : QColor(Qt::transparent));
    }
  }
  painter.setOpacity(0.75);
  painter.drawImage(to_view.mapRect(QRectF(map.area_m.min().x(), map.area_m.min().y(), map.area_m.sizes().x(),
                                           map.area_m.sizes().y())),
                    cells);
  painter.setOpacity(1);
  const QRectF box(view.bottomLeft() + QPointF(4, -50), QSizeF(166, 46));
  painter.fillRect(box, QColor(255, 255, 255, 225));
  const int decimals = decimals_for(best_m / 10, 2);
  painter.setPen(Qt::black);
  paint_scale_key(painter, {box.topLeft() + QPointF(6, 19), QSizeF(154, 8)},
                  QObject::tr("Precision from there (95%)"), number_text(best_m, decimals),
                  "≥ " + number_text(worst_m, decimals) + " m");
}

void paint_metre_grid(QPainter& painter, const QRectF& view, const QTransform& to_view) {
  const QRectF shown_m = to_view.inverted().mapRect(view);
  const double step_m = round_step_below(std::max(shown_m.width(), shown_m.height()) / 6);
  painter.setPen(QPen(QColor(90, 96, 104, 70), 0.8));
  const QPointF first_m(std::floor(shown_m.left() / step_m) * step_m,
                        std::floor(shown_m.top() / step_m) * step_m);
  for (int line = 0; line < 20; ++line) {
    const QPointF at = to_view.map(first_m + line * QPointF(step_m, step_m));
    painter.drawLine(QLineF(at.x(), view.top(), at.x(), view.bottom()));
    painter.drawLine(QLineF(view.left(), at.y(), view.right(), at.y()));
  }
  painter.setPen(Qt::black);
  painter.drawText(view.adjusted(6, 4, -6, -4), Qt::AlignRight | Qt::AlignTop,
                   QObject::tr("North is up. Grid: %1 m").arg(exact_text(step_m)));
}

}  // namespace

Eigen::AlignedBox2d surroundings_of(const SurveyPlan& plan) {
  Eigen::AlignedBox2d box(plan.position.head<2>());
  for (const Landmark& landmark : plan.landmarks) {
    box.extend(landmark.coordinates.head<2>());
  }
  const Eigen::Vector2d reach =
      Eigen::Vector2d::Constant(plan.landmarks.empty() ? 20 : std::max(1.0, 1.1 * box.sizes().maxCoeff()));
  return {box.center() - reach, box.center() + reach};
}

QTransform view_from_plan(const Eigen::AlignedBox2d& area_m, const QRectF& view) {
  const double scale = std::min(view.width(), view.height()) / area_m.sizes().maxCoeff();
  return QTransform::fromTranslate(-area_m.center().x(), -area_m.center().y()) *
         QTransform(scale, 0, 0, -scale, view.center().x(), view.center().y());
}

QPointF heading_handle(const SurveyPlan& plan, const QTransform& to_view) {
  return in_view(to_view, plan.position) + kHandleDistance * towards(to_radians(plan.heading_deg));
}

void paint_standpoints(QPainter& painter, const QRectF& view, const QTransform& to_view,
                       const SurveyPlan& plan, const PrecisionMap* map, const std::string& selected_id) {
  painter.save();
  painter.setClipRect(view);
  painter.fillRect(view, QColor(236, 239, 242));
  painter.setFont(figure_font(11));
  if (map != nullptr) {
    paint_precision(painter, view, to_view, *map);
  }
  paint_metre_grid(painter, view, to_view);
  painter.setRenderHint(QPainter::Antialiasing);
  const QPointF camera = in_view(to_view, plan.position);
  const double half_rad = std::atan2(plan.camera.size.width / 2.0, plan.camera.focal_px.x());
  painter.setPen(QPen(Qt::black, 1, Qt::DashLine));
  for (const double side_rad : {-half_rad, half_rad}) {
    painter.drawLine(
        camera, camera + (view.width() + view.height()) * towards(to_radians(plan.heading_deg) + side_rad));
  }
  painter.setPen(QPen(Qt::black, 1.5));
  painter.drawLine(camera, heading_handle(plan, to_view));
  painter.setBrush(Qt::white);
  painter.drawEllipse(heading_handle(plan, to_view), 4.5, 4.5);
  painter.setBrush(colours::kBlue);
  painter.drawEllipse(camera, 8, 8);
  LabelPlacer labels(view);
  for (const Landmark& landmark : plan.landmarks) {
    const QPointF place = in_view(to_view, landmark.coordinates);
    labels.reserve_symbol(place);
    paint_symbol(painter, place,
                 landmark.role == LandmarkRole::control ? MarkSymbol::accepted : MarkSymbol::unused);
    if (landmark.id == selected_id) {
      paint_selection_ring(painter, place);
    }
  }
  for (const Landmark& landmark : plan.landmarks) {
    labels.paint(painter, in_view(to_view, landmark.coordinates), to_qt(landmark.id), Qt::white,
                 QColor(0, 0, 0, 170));
  }
  painter.restore();
}

}  // namespace backsight
