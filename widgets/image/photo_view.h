#pragma once

#include <string>

#include "widgets/image/image_canvas.h"

namespace backsight {

class Loupe;

/// A photo with its marks, their residuals and reliability, and the predicted landmarks.
class PhotoView : public ImageCanvas {
  Q_OBJECT

 public:
  explicit PhotoView(QWidget* parent = nullptr);

  void set_overlay(PhotoOverlay overlay);
  void set_options(OverlayOptions options);
  void set_loupe_enabled(bool is_enabled);

  [[nodiscard]] const PhotoOverlay& overlay() const { return overlay_; }
  [[nodiscard]] const OverlayOptions& options() const { return options_; }

 Q_SIGNALS:
  /// A click on the photo itself. With Shift it counts as one even on a mark or a prediction.
  void pixel_clicked(const Eigen::Vector2d& pixel, bool has_shift);
  void landmark_picked(const std::string& id);
  void mark_dragged(std::size_t mark, const Eigen::Vector2d& pixel);
  void drag_finished();
  /// An arrow key, as a step in the stored image.
  void nudged(const Eigen::Vector2d& step_px);

 protected:
  void paint_over(QPainter& painter) override;
  void handle_click(QPointF place, Qt::KeyboardModifiers modifiers) override;

  bool event(QEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;

 private:
  struct Drag {
    std::size_t mark = 0;
    QPointF press_place;
    Eigen::Vector2d grip_px;  ///< From the cursor to the mark, so that grabbing does not move it.
    bool has_moved = false;
  };

  [[nodiscard]] const OverlayPoint* point_near(QPointF place) const;
  [[nodiscard]] const OverlayPoint* selected_point() const;
  void aim_loupe(const Eigen::Vector2d& pixel);

  PhotoOverlay overlay_;
  OverlayOptions options_;
  Loupe* loupe_;
  bool is_loupe_enabled_ = true;
  bool loupe_follows_selection_ = false;
  std::optional<Drag> drag_;
};

}  // namespace backsight
