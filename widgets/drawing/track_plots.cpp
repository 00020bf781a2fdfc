#include "widgets/drawing/track_plots.h"

#include <QObject>

#include "widgets/drawing/label_placer.h"
#include "widgets/drawing/symbols.h"
#include "widgets/text/numbers.h"

namespace backsight {
namespace {

Curve curve_over_epochs(const QString& name, const QPen& pen, const Track& track,
                        const std::function<double(std::size_t)>& value_at) {
  Curve curve{.name = name, .pen = pen};
  for (std::size_t index = 0; index < track.epochs.size(); ++index) {
    curve.points << QPointF(static_cast<double>(track.epochs[index].epoch), value_at(index));
  }
  return curve;
}

}  // namespace

Plot risk_plot(const Track& track, const Track* other, const QString& other_name, double requirement) {
  const double floor = 10 * std::floor((2.5 * std::log10(requirement) - 5) / 10);
  Plot plot{.x = {.title = QObject::tr("Epoch")},
            .y = {.title = QObject::tr("Risk, cut off below"), .is_exponent = true}};
  const auto add = [&](const QString& name, const QPen& pen, const Track& own, double TrackedEpoch::* bound) {
    plot.curves.push_back(curve_over_epochs(name, pen, own, [&](std::size_t index) {
      return std::max(floor, to_log10(own.epochs[index].*bound));
    }));
  };
  add("P(HMI)", QPen(colours::kPurple, 3), track, &TrackedEpoch::log_hazard_risk);
  add(QObject::tr("paper"), QPen(colours::kOrange, 1.6), track, &TrackedEpoch::log_paper_risk);
  add(QObject::tr("tighter"), QPen(colours::kBlue, 1.6), track, &TrackedEpoch::log_tight_risk);
  if (other != nullptr) {
    add(other_name, QPen(colours::kGreen, 1.6, Qt::DotLine), *other, &TrackedEpoch::log_tight_risk);
  }
  plot.curves.push_back(
      curve_over_epochs(QObject::tr("required"), QPen(colours::kVermilion, 1.2, Qt::DashLine), track,
                        [requirement](std::size_t /*index*/) { return std::log10(requirement); }));
  fit_axes(plot, true);
  plot.y.lowest = floor;
  plot.y.highest = 1;
  return plot;
}

Plot position_error_plot(const Track& track, const std::vector<Pose>& true_poses) {
  Plot plot{.x = {.title = QObject::tr("Epoch")}, .y = {.title = QObject::tr("Position, in space [m]")}};
  plot.curves.push_back(
      curve_over_epochs("σ", QPen(colours::kBlue, 1.6, Qt::DashLine), track,
                        [&](std::size_t index) { return track.epochs[index].sigma_position_m().norm(); }));
  if (!true_poses.empty()) {
    plot.curves.push_back(
        curve_over_epochs(QObject::tr("error"), QPen(colours::kOrange, 1.6), track, [&](std::size_t index) {
          return (track.epochs[index].pose.position_m - true_poses[index].position_m).norm();
        }));
  }
  fit_axes(plot, true);
  return plot;
}

Plot walk_trials_plot(const WalkTrials& four, const WalkTrials& all) {
  Plot plot{.x = {.title = QObject::tr("Epoch")}, .y = {.title = QObject::tr("Position, in space [m]")}};
  const auto add = [&](const QString& name, const QPen& pen, const std::vector<Eigen::Vector3d>& values_m) {
    Curve& curve = plot.curves.emplace_back(Curve{.name = name, .pen = pen});
    for (const Eigen::Vector3d& value_m : values_m) {
      if (value_m.allFinite()) {
        curve.points << QPointF(static_cast<double>(curve.points.size()), value_m.norm());
      }
    }
  };
  add(QObject::tr("RMSE, 4"), QPen(colours::kOrange, 1.6), four.rms_error_m);
  add("σ, 4", QPen(colours::kOrange, 1.2, Qt::DashLine), four.rms_sigma_m);
  add(QObject::tr("RMSE, 35"), QPen(colours::kBlue, 1.6), all.rms_error_m);
  add("σ, 35", QPen(colours::kBlue, 1.2, Qt::DashLine), all.rms_sigma_m);
  fit_axes(plot, true);
  return plot;
}

Plot trajectory_plot(const Sequence& sequence, const Track& track) {
  const Eigen::Vector3d origin_m = sequence.start.position_m.array().round();
  Plot plot{
      .x = {.title = QObject::tr("X from %1 [m]").arg(exact_text(origin_m.x()))},
      .y = {.title = QObject::tr("Y from %1 [m]").arg(exact_text(origin_m.y()))},
      .curves = {{.name = QObject::tr("camera"), .pen = QPen(colours::kBlue, 1.4)},
                 {.name = QObject::tr("landmarks"), .pen = QPen(colours::kOrange, 6), .is_scatter = true}},
      .is_to_scale = true};
  const auto in_plan = [&](const Eigen::Vector3d& point_m) {
    return QPointF(point_m.x() - origin_m.x(), point_m.y() - origin_m.y());
  };
  for (const TrackedEpoch& epoch : track.epochs) {
    plot.curves[0].points << in_plan(epoch.pose.position_m);
  }
  for (const MapLandmark& landmark : sequence.map) {
    plot.curves[1].points << in_plan(landmark.centre_m());
  }
  fit_axes(plot, false);
  return plot;
}

void paint_detections(QPainter& painter, const QRectF& area, const QTransform& view_from_pixel,
                      const Sequence& sequence, std::size_t frame, const TrackedEpoch& epoch) {
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  LabelPlacer labels(area);
  std::vector<QPolygonF> all;
  for (const Detection& detection : sequence.frames[frame].detections) {
    painter.setPen(QPen(epoch.best.landmarks[all.size()] ? colours::kYellow : colours::kVermilion, 3,
                        Qt::SolidLine, Qt::RoundCap));
    QPolygonF& points = all.emplace_back();
    for (const DetectedFeature& feature : detection.features) {
      points << view_from_pixel.map(QPointF(feature.pixel.x(), feature.pixel.y()));
    }
    painter.drawPoints(points);
    labels.reserve(points.boundingRect());
  }
  const auto name_in = [&](const Hypothesis& hypothesis, std::size_t detection) {
    const auto landmark = hypothesis.landmarks[detection];
    return landmark ? to_qt(sequence.map[*landmark].id) : QObject::tr("spurious");
  };
  for (std::size_t detection = 0; detection < all.size(); ++detection) {
    const QRectF box = all[detection].boundingRect();
    labels.paint(painter, {box.center().x(), box.top()}, name_in(epoch.best, detection), Qt::black,
                 colours::kYellow);
    if (!epoch.second.landmarks.empty() &&
        epoch.second.landmarks[detection] != epoch.best.landmarks[detection]) {
      labels.paint(painter, {box.center().x(), box.bottom() + 14},
                   '(' + name_in(epoch.second, detection) + ')', colours::kSkyBlue, QColor(0, 0, 0, 190));
    }
  }
  painter.setPen(Qt::white);
  painter.setFont(figure_font(11));
  painter.drawText(area.adjusted(6, 0, -6, -4), Qt::AlignLeft | Qt::AlignBottom | Qt::TextWordWrap,
                   QObject::tr("Best association; in brackets the second best, where it differs"));
  painter.restore();
}

}  // namespace backsight
