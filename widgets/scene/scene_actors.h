#pragma once

#include <QImage>

#include <vtkActor.h>
#include <vtkSmartPointer.h>
#include <vtkTexture.h>

#include "widgets/scene/scene_model.h"

namespace backsight {

// Turns the scene's parts into VTK's actors.

using Actor = vtkSmartPointer<vtkActor>;

/// The ground grid, the frusta's edges, and the rays of the current photo.
[[nodiscard]] Actor line_actor(const SceneModel& model, const std::string& selected_id);
[[nodiscard]] Actor ellipsoid_actor(const SceneModel& model);
[[nodiscard]] Actor cloud_actor(const SceneCloud& cloud);

[[nodiscard]] vtkSmartPointer<vtkTexture> texture_of(const QImage& stored_image);
/// The photo at the end of its frustum, bent by the lens model so that each pixel lies on its ray.
[[nodiscard]] Actor photo_actor(const SceneStation& station, double depth_m, vtkTexture* texture);

}  // namespace backsight
