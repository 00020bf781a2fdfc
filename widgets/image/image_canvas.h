#pragma once

#include <QVariantAnimation>
#include <QWidget>
#include <memory>
#include <optional>

#include "widgets/drawing/photo_overlay.h"
#include "widgets/image/photo_pyramid.h"

namespace backsight {

/// Shows an image, or a blank frame of its size, with zoom and pan. Subclasses paint over it and take the
/// clicks.
class ImageCanvas : public QWidget {
  Q_OBJECT

 public:
  explicit ImageCanvas(QWidget* parent = nullptr);

  /// The view is kept while the frame's size and orientation stay the same.
  void set_picture(std::optional<ImageSize> frame, std::shared_ptr<const PhotoPyramid> picture);
  void set_tone(const ToneCurve& tone);
  /// Shown in the middle, where there is no picture.
  void set_placeholder(const QString& text);

  void fit();
  void zoom_by(double factor);
  /// Centres on a pixel if it is out of sight, or if the zoom is below `least_zoom`.
  void reveal(const Eigen::Vector2d& pixel, double least_zoom = 0);

  [[nodiscard]] double zoom() const { return zoom_; }
  [[nodiscard]] bool has_picture() const { return picture_ != nullptr; }
  [[nodiscard]] QPointF place_of(const Eigen::Vector2d& pixel) const;
  [[nodiscard]] Eigen::Vector2d pixel_at(QPointF place) const;
  [[nodiscard]] OverlayView view() const;

  /// Paints the picture around a pixel, at any zoom.
  void paint_detail(QPainter& painter, const QRectF& area, const Eigen::Vector2d& centre_px,
                    double zoom) const;

 Q_SIGNALS:
  void zoom_changed(double zoom);

 protected:
  virtual void paint_over(QPainter& painter) = 0;
  /// A press and release of the left button that did not pan.
  virtual void handle_click(QPointF place, Qt::KeyboardModifiers modifiers) = 0;

  [[nodiscard]] bool is_on_frame(QPointF place) const;
  [[nodiscard]] bool is_panning() const { return is_panning_; }

  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;

 private:
  [[nodiscard]] QTransform view_from_upright() const;
  [[nodiscard]] QTransform upright_from_stored() const;
  [[nodiscard]] QRectF upright_frame() const;
  [[nodiscard]] double fitting_zoom() const;
  void set_view(double zoom, QPointF upright_point, QPointF place);
  void glide_zoom(double factor, QPointF place);

  std::optional<ImageSize> frame_;
  Orientation orientation_;
  std::shared_ptr<const PhotoPyramid> picture_;
  ToneCurve tone_;
  QString placeholder_;

  double zoom_ = 1;
  QPointF centre_;  // The upright point in the middle of the view.
  bool is_fitted_ = true;
  QVariantAnimation glide_;
  QPointF glide_place_;

  std::optional<QPointF> press_place_;
  QPointF grabbed_point_;
  bool is_panning_ = false;
};

}  // namespace backsight
