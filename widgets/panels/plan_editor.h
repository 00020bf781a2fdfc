#pragma once

#include <QWidget>
#include <memory>

#include "widgets/drawing/standpoint_map.h"
#include "widgets/panels/project_change.h"

namespace backsight {

/// A plan from above: drag the camera, its direction or a landmark, double-click for a new landmark, wheel to
/// zoom.
class PlanEditor : public QWidget {
  Q_OBJECT

 public:
  explicit PlanEditor(QWidget* parent);

  void set_plan(SurveyPlan plan, const std::string& selected_id);
  void set_map(std::shared_ptr<const PrecisionMap> map);
  void fit();

  /// The square that holds the whole view.
  [[nodiscard]] Eigen::AlignedBox2d shown_area_m() const;
  [[nodiscard]] QPointF place_of(const Eigen::Vector3d& point_m) const {
    return to_view().map(QPointF(point_m.x(), point_m.y()));
  }
  [[nodiscard]] const std::shared_ptr<const PrecisionMap>& map() const { return map_; }

 Q_SIGNALS:
  void drag_started();
  void change_requested(const QString& description, const backsight::ProjectChange& change);
  void landmark_picked(const std::string& id);
  void area_changed();

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;

 private:
  enum class Grip : std::uint8_t { view, camera, heading, landmark };

  [[nodiscard]] QTransform to_view() const { return view_from_plan(area_m_, rect()); }
  [[nodiscard]] Eigen::Vector2d point_at_m(QPointF place) const;
  void show_area(const Eigen::AlignedBox2d& area_m);

  SurveyPlan plan_;
  std::string selected_id_;
  std::shared_ptr<const PrecisionMap> map_;
  Eigen::AlignedBox2d area_m_ = surroundings_of(plan_);
  Grip grip_ = Grip::view;
  std::size_t gripped_landmark_ = 0;
  QPointF last_place_;
};

}  // namespace backsight
