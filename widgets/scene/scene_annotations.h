#pragma once

#include <QPainter>

#include "widgets/scene/scene_model.h"
#include "widgets/scene/viewpoint.h"

namespace backsight {

/// What is written over the rendered scene: the landmarks' symbols, labels, the axes and a caption.
void paint_scene_annotations(QPainter& painter, const QRectF& area, const SceneModel& model,
                             const Viewpoint& viewpoint, const std::string& selected_id,
                             std::optional<SatelliteId> selected_satellite);

}  // namespace backsight
