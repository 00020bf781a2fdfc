#include "widgets/scene/scene_annotations.h"

#include <QObject>

#include "widgets/drawing/label_placer.h"
#include "widgets/drawing/sky_picture.h"
#include "widgets/text/numbers.h"

namespace backsight {
namespace {

constexpr double kAxisLength = 28;

void paint_axes(QPainter& painter, QPointF origin, const Viewpoint& viewpoint) {
  painter.setFont(figure_font());
  for (Eigen::Index axis = 0; const auto& [name, colour] : {std::pair{QObject::tr("E"), colours::kOrange},
                                                            {QObject::tr("N"), QColor(Qt::white)},
                                                            {QObject::tr("Up"), colours::kSkyBlue}}) {
    const Eigen::Vector3d direction = viewpoint.world_from_view.row(axis++);
    const QPointF along(direction.x(), direction.y());
    if (const double length = direction.head<2>().norm(); length > 0.1) {
      painter.setPen(QPen(colour, 2, Qt::SolidLine, Qt::RoundCap));
      painter.drawLine(origin, origin + kAxisLength * along);
      painter.drawText(QRectF(origin + (kAxisLength + 11 / length) * along, QSizeF()),
                       Qt::AlignCenter | Qt::TextDontClip, name);
    }
  }
}

void paint_satellites(QPainter& painter, const QRectF& area, const SceneModel& model,
                      const Viewpoint& viewpoint, std::optional<SatelliteId> selected, LabelPlacer& labels) {
  for (const SceneSatellite& satellite : model.satellites) {
    const auto camera = viewpoint.place_of(model.current_station()->pose.position_m, area.size());
    if (const auto place = viewpoint.place_of(satellite.position_m, area.size()); place && camera) {
      const QColor colour = satellite.is_used ? colour_of(satellite.id.system) : colours::kGrey;
      painter.setPen(QPen(with_alpha(colour, 150), 1, satellite.is_used ? Qt::SolidLine : Qt::DashLine));
      painter.setBrush(colour);
      painter.drawLine(*camera, *place);
      painter.drawEllipse(*place, 3, 3);
      if (satellite.id == selected) {
        paint_selection_ring(painter, *place);
      }
      labels.paint(painter, *place, to_qt(to_text(satellite.id)), colour, QColor(0, 0, 0, 110));
    }
  }
}

void paint_path(QPainter& painter, const QRectF& area, const SceneModel& model, const Viewpoint& viewpoint) {
  painter.setPen(QPen(colours::kSkyBlue, 1.5));
  std::optional<QPointF> last;
  for (const Eigen::Vector3d& point_m : model.path_m) {
    const auto place = viewpoint.place_of(point_m, area.size());
    if (last && place) {
      painter.drawLine(*last, *place);
    }
    last = place;
  }
}

QString caption_of(const SceneModel& model) {
  QStringList parts{QObject::tr("Grid: %1 m").arg(exact_text(model.grid_step_m()))};
  if (!model.stations.empty()) {
    parts << QObject::tr("95% error ellipsoids × %1").arg(exact_text(model.ellipsoid_scale));
  }
  if (model.cloud) {
    parts << QObject::tr("%1 of %2 cloud points; double-click one for a new landmark")
                 .arg(model.cloud->positions_m.size())
                 .arg(model.cloud->source.points_in_file);
  }
  return parts.join('\n');
}

}  // namespace

void paint_scene_annotations(QPainter& painter, const QRectF& area, const SceneModel& model,
                             const Viewpoint& viewpoint, const std::string& selected_id,
                             std::optional<SatelliteId> selected_satellite) {
  painter.setRenderHint(QPainter::Antialiasing);
  paint_path(painter, area, model, viewpoint);
  LabelPlacer labels(area);
  std::vector<std::pair<const SceneLandmark*, QPointF>> shown;
  for (const SceneLandmark& landmark : model.landmarks) {
    if (const auto place = viewpoint.place_of(landmark.position_m, area.size());
        place && area.contains(*place)) {
      shown.emplace_back(&landmark, *place);
      labels.reserve_symbol(*place);
      if (landmark.symbol) {
        paint_symbol(painter, *place, *landmark.symbol);
      } else {
        painter.setPen(Qt::black);
        painter.setBrush(colours::kGrey.lighter(140));
        painter.drawEllipse(*place, 3.5, 3.5);
      }
    }
  }
  const QColor ground(0, 0, 0, 150);
  const auto selected =
      std::ranges::find(shown, selected_id, [](const auto& entry) { return entry.first->id; });
  if (selected != shown.end()) {
    paint_selection_ring(painter, selected->second);
    labels.paint(painter, selected->second, to_qt(selected_id), Qt::black, Qt::white);
    shown.erase(selected);
  }
  for (const SceneStation& station : model.stations) {
    if (const auto place = viewpoint.place_of(station.pose.position_m, area.size())) {
      labels.paint(painter, *place, station.name, station.is_current ? colours::kYellow : Qt::lightGray,
                   ground);
    }
  }
  for (const auto& [landmark, place] : shown) {
    labels.paint(painter, place, to_qt(landmark->id), Qt::white, ground);
  }
  paint_satellites(painter, area, model, viewpoint, selected_satellite, labels);
  paint_axes(painter, area.bottomLeft() + QPointF(52, -48), viewpoint);
  painter.setPen(Qt::lightGray);
  painter.setFont(figure_font(11));
  painter.drawText(area.adjusted(100, 0, -8, -6), Qt::AlignRight | Qt::AlignBottom | Qt::TextWordWrap,
                   caption_of(model));
}

}  // namespace backsight
