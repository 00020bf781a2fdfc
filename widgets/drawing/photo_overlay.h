#pragma once

#include <QPainter>
#include <string>
#include <vector>

#include "widgets/drawing/symbols.h"
#include "widgets/text/photo_state.h"

namespace backsight {

/// A mark or a prediction, ready to draw.
struct OverlayPoint {
  std::string landmark_id;
  std::optional<std::size_t> mark;  ///< Its index in the photo; a prediction has none.
  QString label;
  MarkSymbol symbol = MarkSymbol::unjudged;
  Eigen::Vector2d pixel = Eigen::Vector2d::Zero();
  std::optional<Eigen::Vector2d> residual_px;
  std::optional<Ellipse> ellipse_px;  ///< A mark's MDB, or a prediction's uncertainty.
};

struct PhotoOverlay {
  std::vector<OverlayPoint> points;  ///< Those that most need a label come first.
  double typical_mdb_px = 0;         ///< 0 without a pose.
  bool has_robust_weights = false;
};

[[nodiscard]] PhotoOverlay overlay_of(const PhotoState& state);

struct OverlayOptions {
  double exaggeration = 1;  ///< On top of a scale that suits the photo's errors.
  bool shows_residuals = true;
  bool shows_ellipses = true;
  bool shows_labels = true;
  bool shows_legend = true;
  bool shows_predictions = true;
  std::string selected_id;
};

/// Where an overlay is drawn.
struct OverlayView {
  QRectF area;
  QTransform view_from_pixel;
};

/// View units per pixel of error. They do not change with the zoom until it overtakes them.
struct ErrorScales {
  double residual = 1;
  double mdb = 1;
};

[[nodiscard]] ErrorScales error_scales(const PhotoOverlay& overlay, const OverlayView& view,
                                       double exaggeration);

/// Keeps labels out of `keep_clear`. The legend is painted apart.
void paint_overlay(QPainter& painter, const PhotoOverlay& overlay, const OverlayView& view,
                   const OverlayOptions& options, const QRectF& keep_clear = {});

}  // namespace backsight
