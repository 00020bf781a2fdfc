#include "widgets/panels/plan_editor.h"

#include <QMouseEvent>

#include "widgets/drawing/symbols.h"

namespace backsight {
namespace {

/// To millimetres, which is finer than any drag and keeps the tables readable.
Eigen::Vector2d rounded_m(const Eigen::Vector2d& point_m) {
  return (1000 * point_m).array().round() / 1000;
}

}  // namespace

PlanEditor::PlanEditor(QWidget* parent) : QWidget(parent) {
  setMinimumSize(220, 200);
  setToolTip(tr("Drag the camera, its direction or a landmark. Double-click for a new landmark."));
}

void PlanEditor::set_plan(SurveyPlan plan, const std::string& selected_id) {
  plan_ = std::move(plan);
  selected_id_ = selected_id;
  update();
}

void PlanEditor::set_map(std::shared_ptr<const PrecisionMap> map) {
  map_ = std::move(map);
  update();
}

void PlanEditor::fit() {
  show_area(surroundings_of(plan_));
}

void PlanEditor::show_area(const Eigen::AlignedBox2d& area_m) {
  area_m_ = area_m;
  update();
  Q_EMIT area_changed();
}

Eigen::AlignedBox2d PlanEditor::shown_area_m() const {
  const Eigen::Vector2d reach_m =
      Eigen::Vector2d::Constant(std::max(width(), height()) / to_view().m11() / 2);
  return {area_m_.center() - reach_m, area_m_.center() + reach_m};
}

Eigen::Vector2d PlanEditor::point_at_m(QPointF place) const {
  const QPointF point = to_view().inverted().map(place);
  return {point.x(), point.y()};
}

void PlanEditor::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  paint_standpoints(painter, rect(), to_view(), plan_, map_.get(), selected_id_);
}

void PlanEditor::resizeEvent(QResizeEvent* /*event*/) {
  Q_EMIT area_changed();
}

void PlanEditor::mousePressEvent(QMouseEvent* event) {
  last_place_ = event->position();
  grip_ = Grip::view;
  double nearest = 2 * kSymbolRadius;
  const auto grips = [&](QPointF place, Grip grip) {
    const double distance = QLineF(place, last_place_).length();
    grip_ = distance < nearest ? grip : grip_;
    return distance < std::exchange(nearest, std::min(nearest, distance));
  };
  grips(place_of(plan_.position), Grip::camera);
  grips(heading_handle(plan_, to_view()), Grip::heading);
  for (std::size_t index = 0; index < plan_.landmarks.size(); ++index) {
    gripped_landmark_ =
        grips(place_of(plan_.landmarks[index].coordinates), Grip::landmark) ? index : gripped_landmark_;
  }
  Q_EMIT drag_started();
  if (grip_ == Grip::landmark) {
    Q_EMIT landmark_picked(std::string(plan_.landmarks[gripped_landmark_].id));
  }
}

void PlanEditor::mouseMoveEvent(QMouseEvent* event) {
  const Eigen::Vector2d at_m = point_at_m(event->position());
  const Eigen::Vector2d step_m = at_m - point_at_m(std::exchange(last_place_, event->position()));
  if (grip_ == Grip::view) {
    show_area(area_m_.translated(-step_m));
    return;
  }
  Q_EMIT change_requested(tr("Move in the Plan"), [grip = grip_, landmark = gripped_landmark_, at_m,
                                                   step_m](Project& project) {
    SurveyPlan& plan = project.plan;
    if (grip == Grip::heading) {
      const Eigen::Vector2d sight_m = at_m - plan.position.head<2>();
      plan.heading_deg =
          std::round(10 * to_degrees(sky_direction_of({sight_m.x(), sight_m.y(), 0}).azimuth_rad)) / 10;
    } else if (grip == Grip::camera || landmark < plan.landmarks.size()) {
      auto moved_m = (grip == Grip::camera ? plan.position : plan.landmarks[landmark].coordinates).head<2>();
      moved_m = rounded_m(moved_m + step_m);
    }
  });
}

void PlanEditor::mouseDoubleClickEvent(QMouseEvent* event) {
  if (grip_ != Grip::view) {
    return;
  }
  Q_EMIT change_requested(
      tr("New Landmark"), [at_m = rounded_m(point_at_m(event->position()))](Project& project) {
        std::vector<Landmark>& landmarks = project.plan.landmarks;
        std::size_t number = landmarks.size() + 1;
        while (std::ranges::count(landmarks, std::to_string(number), &Landmark::id) > 0) {
          ++number;
        }
        landmarks.push_back({.id = std::to_string(number),
                             .coordinates = {at_m.x(), at_m.y(), project.plan.position.z() + 1}});
      });
}

void PlanEditor::wheelEvent(QWheelEvent* event) {
  const Eigen::Vector2d at_m = point_at_m(event->position());
  const double side_m = area_m_.sizes().x();
  const double factor = std::clamp(side_m * std::pow(2, -event->angleDelta().y() / 480.0), 0.1, 1e5) / side_m;
  show_area({at_m + factor * (area_m_.min() - at_m), at_m + factor * (area_m_.max() - at_m)});
}

}  // namespace backsight
