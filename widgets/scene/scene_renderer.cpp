#include "widgets/scene/scene_renderer.h"

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <map>

#include <vtkCamera.h>
#include <vtkGenericOpenGLRenderWindow.h>
#include <vtkProperty.h>
#include <vtkRenderer.h>
#include <vtkUnsignedCharArray.h>

#include "widgets/scene/scene_actors.h"

namespace backsight {
namespace {

class VtkSceneRenderer final : public SceneRenderer {
 public:
  VtkSceneRenderer() = default;
  VtkSceneRenderer(const VtkSceneRenderer&) = delete;
  VtkSceneRenderer(VtkSceneRenderer&&) = delete;
  VtkSceneRenderer& operator=(const VtkSceneRenderer&) = delete;
  VtkSceneRenderer& operator=(VtkSceneRenderer&&) = delete;

  ~VtkSceneRenderer() override {
    if (is_started_ && context_.makeCurrent(&surface_)) {
      window_->Finalize();
    }
  }

  bool start() {
    QSurfaceFormat format;
    format.setVersion(3, 2);
    format.setProfile(QSurfaceFormat::CoreProfile);
    surface_.setFormat(format);
    context_.setFormat(format);
    if (!context_.create() || context_.isOpenGLES() || context_.format().version() < format.version()) {
      return false;
    }
    surface_.create();
    if (!context_.makeCurrent(&surface_)) {
      return false;
    }
    window_->SetFrameBlitModeToNoBlit();
    window_->SetMultiSamples(4);
    window_->SetIsCurrent(true);
    window_->SetSupportsOpenGL(1);
    window_->SetReadyForRendering(true);
    window_->OpenGLInit();
    window_->AddRenderer(renderer_);
    // VTK loads OpenGL through GLX, which fails on a context of another kind.
    is_started_ = window_->GetContextCreationTime() > 0 && window_->GetMaximumHardwareLineWidth() > 0;
    return is_started_;
  }

  void set_picture(const std::filesystem::path& file, const QImage& stored_image) override {
    context_.makeCurrent(&surface_);
    textures_[file] = texture_of(stored_image);
  }

  void set_model(const SceneModel& model, const std::string& selected_id) override {
    context_.makeCurrent(&surface_);
    for (const Actor& actor : actors_) {
      renderer_->RemoveActor(actor);
    }
    ellipsoids_ = ellipsoid_actor(model);
    actors_ = {line_actor(model, selected_id), ellipsoids_};
    current_photo_ = nullptr;
    for (const SceneStation& station : model.stations) {
      if (const auto texture = textures_.find(station.file); texture != textures_.end()) {
        actors_.push_back(photo_actor(station, model.frustum_depth_m, texture->second));
        current_photo_ = station.is_current ? actors_.back() : current_photo_;
      }
    }
    for (const Actor& actor : actors_) {
      renderer_->AddActor(actor);
    }
    if (model.cloud != cloud_) {
      cloud_ = model.cloud;
      renderer_->RemoveActor(cloud_actor_);
      cloud_actor_ = cloud_ ? cloud_actor(*cloud_) : nullptr;
      renderer_->AddActor(cloud_actor_);
    }
  }

  QImage render(const Viewpoint& viewpoint, QSize size_px, const QColor& background) override {
    context_.makeCurrent(&surface_);
    // From inside, a camera's ellipsoid would hide everything, and its photo the cloud.
    if (ellipsoids_ != nullptr) {
      ellipsoids_->SetVisibility(viewpoint.is_through_camera ? 0 : 1);
    }
    if (current_photo_ != nullptr) {
      current_photo_->GetProperty()->SetOpacity(viewpoint.is_through_camera && cloud_ ? 0.6 : 1);
    }
    aim_camera(viewpoint);
    renderer_->SetBackground(background.redF(), background.greenF(), background.blueF());
    window_->SetSize(size_px.width(), size_px.height());
    window_->Render();
    const vtkNew<vtkUnsignedCharArray> pixels;
    window_->GetPixelData(0, 0, size_px.width() - 1, size_px.height() - 1, 1, pixels, 0);
    return QImage(pixels->GetPointer(0), size_px.width(), size_px.height(), qsizetype{3} * size_px.width(),
                  QImage::Format_RGB888)
        .convertToFormat(QImage::Format_RGB32)
        .mirrored();
  }

 private:
  void aim_camera(const Viewpoint& viewpoint) {
    vtkCamera& camera = *renderer_->GetActiveCamera();
    const Eigen::Vector3d up = -viewpoint.world_from_view.col(1);
    // A parallel view shows what lies behind the eye as well.
    const double setback_m = viewpoint.is_parallel ? 1e3 * viewpoint.distance_m : 0;
    const Eigen::Vector3d eye_m = viewpoint.eye_m() - setback_m * viewpoint.world_from_view.col(2);
    camera.SetPosition(eye_m.data());
    camera.SetFocalPoint(viewpoint.focus_m.data());
    camera.SetViewUp(up.data());
    camera.SetViewAngle(to_degrees(2 * std::atan(viewpoint.half_height)));
    camera.SetParallelProjection(viewpoint.is_parallel ? 1 : 0);
    camera.SetParallelScale(viewpoint.half_height * viewpoint.distance_m);
    renderer_->SetNearClippingPlaneTolerance(1e-4);
    renderer_->ResetCameraClippingRange();
  }

  QOffscreenSurface surface_;
  QOpenGLContext context_;
  vtkNew<vtkGenericOpenGLRenderWindow> window_;
  vtkNew<vtkRenderer> renderer_;
  bool is_started_ = false;
  std::map<std::filesystem::path, vtkSmartPointer<vtkTexture>> textures_;
  std::vector<Actor> actors_;
  Actor ellipsoids_;
  Actor current_photo_;
  std::shared_ptr<const SceneCloud> cloud_;
  Actor cloud_actor_;
};

}  // namespace

std::unique_ptr<SceneRenderer> SceneRenderer::create() {
  auto renderer = std::make_unique<VtkSceneRenderer>();
  return renderer->start() ? std::move(renderer) : nullptr;
}

}  // namespace backsight
