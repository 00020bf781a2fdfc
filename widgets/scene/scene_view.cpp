#include "widgets/scene/scene_view.h"

#include <QMouseEvent>

#include "engine/camera/attitude.h"
#include "widgets/scene/scene_annotations.h"

namespace backsight {
namespace {

constexpr QColor kSceneBackground(36, 39, 44);
constexpr double kPickRadius = 12;
constexpr double kCloudPickRadius = 4;
constexpr double kClickSlack = 4;

/// Of the cloud's points under the cursor, the one in front.
std::optional<std::size_t> cloud_point_at(const SceneCloud& cloud, const Viewpoint& viewpoint,
                                          const QSizeF& size, QPointF place) {
  std::optional<std::size_t> best;
  double least_depth_m = kInfinity;
  for (std::size_t index = 0; index < cloud.positions_m.size(); ++index) {
    const Eigen::Vector3d position_m = cloud.positions_m[index].cast<double>();
    const auto shown = viewpoint.place_of(position_m, size);
    if (shown && (*shown - place).manhattanLength() < 2 * kCloudPickRadius) {
      // On one surface the depths are alike, and the distance from the cursor decides.
      const double miss = QLineF(*shown, place).length();
      const double depth_m = viewpoint.to_view(position_m).z() + 0.005 * miss * viewpoint.distance_m;
      if (miss <= kCloudPickRadius && depth_m < least_depth_m) {
        least_depth_m = depth_m;
        best = index;
      }
    }
  }
  return best;
}

}  // namespace

SceneView::SceneView(QWidget* parent) : QWidget(parent) {
  setObjectName("scene_view");
  setAccessibleName(tr("3D scene"));
  setAttribute(Qt::WA_OpaquePaintEvent);
  setMinimumSize(200, 160);
  setFocusPolicy(Qt::ClickFocus);
  setContextMenuPolicy(Qt::PreventContextMenu);
  show_all();
}

void SceneView::set_model(SceneModel model) {
  const bool has_moved = model.origin_coordinates != model_.origin_coordinates ||
                         model.stations.empty() != model_.stations.empty();
  model_ = std::move(model);
  is_renderer_current_ = false;
  if (viewpoint_.is_through_camera && model_.current_station() != nullptr) {
    look_through_camera();
  } else if (has_moved) {
    show_all();
  }
  update();
}

void SceneView::set_picture(const std::filesystem::path& file, const QImage& stored_image) {
  new_pictures_[file] = stored_image;
  is_renderer_current_ = false;
  update();
}

void SceneView::set_selected(const std::string& landmark_id) {
  selected_id_ = landmark_id;
  is_renderer_current_ = false;
  update();
}

void SceneView::set_selected(std::optional<SatelliteId> satellite) {
  selected_satellite_ = satellite;
  update();
}

void SceneView::show_all() {
  // From behind the camera's shoulder, so that its photo reads the right way round.
  const SceneStation* station = model_.current_station();
  viewpoint_ = {.world_from_view = rotation_from_heading(
                    (station != nullptr ? heading_rad(station->pose.world_from_camera) : 0) + 0.5, -0.45)};
  is_user_placed_ = false;
  update();
}

void SceneView::show_from_top() {
  viewpoint_ = {.world_from_view = rotation_from_heading(0, -kPi / 2), .is_parallel = true};
  is_user_placed_ = false;
  update();
}

void SceneView::look_through_camera() {
  const SceneStation* station = model_.current_station();
  if (station == nullptr) {
    return;
  }
  // A photo that is stored on its side is turned by quarters until the sky is at the top.
  Eigen::Matrix3d rotation = station->pose.world_from_camera;
  Eigen::Vector2d half_size = Eigen::Vector2d(station->camera.size.width, station->camera.size.height)
                                  .cwiseQuotient(2 * station->camera.focal_px);
  for (int turn = 0; turn < 3 && std::abs(rotation(2, 2)) < 0.9 && -rotation(2, 1) < std::abs(rotation(2, 0));
       ++turn) {
    rotation *= Eigen::AngleAxisd(kPi / 2, Eigen::Vector3d::UnitZ()).toRotationMatrix();
    half_size.reverseInPlace();
  }
  const double distance_m =
      std::max(model_.frustum_depth_m, (model_.box_m.center() - station->pose.position_m).norm());
  viewpoint_ = {.focus_m = station->pose.position_m + distance_m * rotation.col(2),
                .world_from_view = rotation,
                .distance_m = distance_m,
                .half_height = 1.05 * std::max(half_size.y(), half_size.x() * height() / width()),
                .is_through_camera = true};
  is_user_placed_ = true;
  update();
}

void SceneView::update_renderer() {
  if (!std::exchange(has_tried_open_gl_, true)) {
    renderer_ = SceneRenderer::create();
  }
  if (renderer_ && !std::exchange(is_renderer_current_, true)) {
    for (const auto& [file, image] : std::exchange(new_pictures_, {})) {
      renderer_->set_picture(file, image);
    }
    renderer_->set_model(model_, selected_id_);
  }
}

void SceneView::paintEvent(QPaintEvent* /*event*/) {
  update_renderer();
  QPainter painter(this);
  if (!renderer_ || model_.box_m.isEmpty()) {
    painter.fillRect(rect(), kSceneBackground);
    painter.setPen(Qt::lightGray);
    painter.drawText(rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     renderer_ ? tr("Landmarks, cameras and a point cloud appear here.")
                               : tr("The 3D scene needs OpenGL 3.2, which this display does not offer. "
                                    "Everything else works without it."));
    return;
  }
  if (!is_user_placed_) {
    viewpoint_.frame(model_.box_m, size());
  }
  painter.drawImage(rect(), renderer_->render(viewpoint_, size() * devicePixelRatio(), kSceneBackground));
  paint_scene_annotations(painter, rect(), model_, viewpoint_, selected_id_, selected_satellite_);
}

void SceneView::mousePressEvent(QMouseEvent* event) {
  last_place_ = event->position();
  dragged_ = 0;
}

void SceneView::mouseMoveEvent(QMouseEvent* event) {
  const QPointF drag = event->position() - std::exchange(last_place_, event->position());
  dragged_ += drag.manhattanLength();
  if (dragged_ <= kClickSlack) {
    return;
  }
  if (event->buttons() == Qt::LeftButton && !event->modifiers().testFlag(Qt::ShiftModifier)) {
    viewpoint_.orbit(drag);
  } else {
    viewpoint_.pan(drag, size());
  }
  is_user_placed_ = true;
  update();
}

void SceneView::mouseReleaseEvent(QMouseEvent* event) {
  if (event->button() == Qt::LeftButton && dragged_ <= kClickSlack) {
    pick(event->position());
  }
}

void SceneView::mouseDoubleClickEvent(QMouseEvent* event) {
  if (const auto index = model_.cloud ? cloud_point_at(*model_.cloud, viewpoint_, size(), event->position())
                                      : std::nullopt) {
    dragged_ = kInfinity;  // The release that follows is no click.
    Q_EMIT cloud_point_picked(Eigen::Vector3d(model_.cloud->source.points[*index].coordinates));
  }
}

void SceneView::wheelEvent(QWheelEvent* event) {
  viewpoint_.zoom(std::pow(1.2, event->angleDelta().y() / 120.0), event->position(), size());
  is_user_placed_ = true;
  update();
}

void SceneView::pick(QPointF place) {
  double nearest = kPickRadius;
  const auto is_nearer = [&](const Eigen::Vector3d& position_m) {
    const auto shown = viewpoint_.place_of(position_m, size());
    const double miss = shown ? QLineF(*shown, place).length() : kInfinity;
    return miss < std::exchange(nearest, std::min(nearest, miss));
  };
  std::optional<std::string> landmark_id;
  std::optional<std::size_t> photo;
  for (const SceneLandmark& landmark : model_.landmarks) {
    landmark_id = is_nearer(landmark.position_m) ? landmark.id : landmark_id;
  }
  for (const SceneStation& station : model_.stations) {
    photo = is_nearer(station.pose.position_m) ? station.photo : photo;
  }
  std::optional<SatelliteId> satellite;
  for (const SceneSatellite& own : model_.satellites) {
    satellite = is_nearer(own.position_m) ? own.id : satellite;
  }
  if (satellite) {
    Q_EMIT satellite_picked(*satellite);
  } else if (photo) {
    Q_EMIT photo_picked(*photo);
  } else if (landmark_id) {
    Q_EMIT landmark_picked(*landmark_id);
  }
}

}  // namespace backsight
