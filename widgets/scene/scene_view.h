#pragma once

#include <QWidget>
#include <map>

#include "widgets/scene/scene_renderer.h"

namespace backsight {

/// The 3D scene: drag to orbit, right or middle drag to pan, wheel to zoom, click to choose.
class SceneView : public QWidget {
  Q_OBJECT

 public:
  explicit SceneView(QWidget* parent = nullptr);

  void set_model(SceneModel model);
  void set_picture(const std::filesystem::path& file, const QImage& stored_image);
  void set_selected(const std::string& landmark_id);
  void set_selected(std::optional<SatelliteId> satellite);

  void show_all();
  void show_from_top();
  void look_through_camera();

  [[nodiscard]] const SceneModel& model() const { return model_; }
  [[nodiscard]] const Viewpoint& viewpoint() const { return viewpoint_; }
  [[nodiscard]] std::optional<SatelliteId> selected_satellite() const { return selected_satellite_; }
  [[nodiscard]] const std::string& selected_id() const { return selected_id_; }
  /// Known once the view has been painted.
  [[nodiscard]] bool has_open_gl() const { return renderer_ != nullptr; }

 Q_SIGNALS:
  void landmark_picked(const std::string& id);
  void satellite_picked(backsight::SatelliteId satellite);
  void photo_picked(std::size_t photo);
  /// A double click on the cloud. The coordinates are those of its file.
  void cloud_point_picked(const Eigen::Vector3d& coordinates);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;

 private:
  void update_renderer();
  void pick(QPointF place);

  SceneModel model_;
  std::string selected_id_;
  std::optional<SatelliteId> selected_satellite_;
  Viewpoint viewpoint_;
  bool is_user_placed_ = false;  // Until then the view follows the scene and the widget's size.

  std::unique_ptr<SceneRenderer> renderer_;
  bool has_tried_open_gl_ = false;
  bool is_renderer_current_ = false;
  std::map<std::filesystem::path, QImage> new_pictures_;

  QPointF last_place_;
  double dragged_ = 0;
};

}  // namespace backsight
