#pragma once

#include <QImage>
#include <filesystem>
#include <memory>

#include "widgets/scene/scene_model.h"
#include "widgets/scene/viewpoint.h"

namespace backsight {

/// Draws a scene with VTK into an image. Rendering off screen keeps OpenGL out of the window, which so works
/// the same where there is none.
class SceneRenderer {
 public:
  /// Null without OpenGL 3.2.
  [[nodiscard]] static std::unique_ptr<SceneRenderer> create();

  virtual ~SceneRenderer() = default;
  SceneRenderer(const SceneRenderer&) = delete;
  SceneRenderer(SceneRenderer&&) = delete;
  SceneRenderer& operator=(const SceneRenderer&) = delete;
  SceneRenderer& operator=(SceneRenderer&&) = delete;

  virtual void set_picture(const std::filesystem::path& file, const QImage& stored_image) = 0;
  virtual void set_model(const SceneModel& model, const std::string& selected_id) = 0;
  [[nodiscard]] virtual QImage render(const Viewpoint& viewpoint, QSize size_px,
                                      const QColor& background) = 0;

 protected:
  SceneRenderer() = default;
};

}  // namespace backsight
