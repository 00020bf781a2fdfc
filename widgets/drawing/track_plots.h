#pragma once

#include "engine/simulation/board_walk.h"
#include "widgets/drawing/plot.h"

namespace backsight {

/// The bounds over the epochs, against the requirement. `other` may be null; of it only the tighter bound is
/// shown.
[[nodiscard]] Plot risk_plot(const Track& track, const Track* other, const QString& other_name,
                             double requirement);
/// The sigmas of the position, and its errors where `true_poses` are known.
[[nodiscard]] Plot position_error_plot(const Track& track, const std::vector<Pose>& true_poses);
[[nodiscard]] Plot walk_trials_plot(const WalkTrials& four, const WalkTrials& all);
[[nodiscard]] Plot trajectory_plot(const Sequence& sequence, const Track& track);

/// Each detection with its landmark by the best association, and by the second best where that differs.
void paint_detections(QPainter& painter, const QRectF& area, const QTransform& view_from_pixel,
                      const Sequence& sequence, std::size_t frame, const TrackedEpoch& epoch);

}  // namespace backsight
