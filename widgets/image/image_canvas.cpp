#include "widgets/image/image_canvas.h"

#include <QMouseEvent>

namespace backsight {
namespace {

constexpr double kLargestZoom = 64;
constexpr double kZoomPerWheelNotch = 1.3;
constexpr int kGlideMs = 110;
constexpr double kPanThreshold = 4;

}  // namespace

ImageCanvas::ImageCanvas(QWidget* parent) : QWidget(parent) {
  setAttribute(Qt::WA_OpaquePaintEvent);
  setFocusPolicy(Qt::StrongFocus);
  setMouseTracking(true);
  setMinimumSize(240, 160);
  setCursor(Qt::CrossCursor);
  glide_.setDuration(kGlideMs);
  glide_.setEasingCurve(QEasingCurve::OutQuad);
  connect(&glide_, &QVariantAnimation::valueChanged, this, [this](const QVariant& zoom) {
    if (glide_.state() == QAbstractAnimation::Running) {
      set_view(zoom.toDouble(), view_from_upright().inverted().map(glide_place_), glide_place_);
    }
  });
}

void ImageCanvas::set_picture(std::optional<ImageSize> frame, std::shared_ptr<const PhotoPyramid> picture) {
  const Orientation orientation = picture ? picture->orientation() : Orientation();
  const bool is_same_frame = frame == frame_ && orientation == orientation_;
  frame_ = frame;
  orientation_ = orientation;
  picture_ = std::move(picture);
  if (!is_same_frame) {
    fit();
  }
  update();
}

void ImageCanvas::set_tone(const ToneCurve& tone) {
  tone_ = tone;
  update();
}

void ImageCanvas::set_placeholder(const QString& text) {
  placeholder_ = text;
  update();
}

void ImageCanvas::fit() {
  glide_.stop();
  set_view(fitting_zoom(), upright_frame().center(), QRectF(rect()).center());
  is_fitted_ = true;
}

void ImageCanvas::zoom_by(double factor) {
  glide_zoom(factor, QRectF(rect()).center());
}

void ImageCanvas::reveal(const Eigen::Vector2d& pixel, double least_zoom) {
  const bool is_in_sight = is_fitted_ || QRectF(rect()).adjusted(20, 20, -20, -20).contains(place_of(pixel));
  if (!is_in_sight || least_zoom > 0) {
    glide_.stop();
    set_view(std::max(zoom_, least_zoom), upright_from_stored().map(to_qt(pixel)), QRectF(rect()).center());
  }
}

QPointF ImageCanvas::place_of(const Eigen::Vector2d& pixel) const {
  return view().view_from_pixel.map(to_qt(pixel));
}

Eigen::Vector2d ImageCanvas::pixel_at(QPointF place) const {
  return to_eigen(view().view_from_pixel.inverted().map(place));
}

OverlayView ImageCanvas::view() const {
  return {.area = rect(), .view_from_pixel = upright_from_stored() * view_from_upright()};
}

void ImageCanvas::paint_detail(QPainter& painter, const QRectF& area, const Eigen::Vector2d& centre_px,
                               double zoom) const {
  if (picture_) {
    const QPointF shift = area.center() - zoom * upright_from_stored().map(to_qt(centre_px));
    picture_->paint(painter, area, {zoom, 0, 0, zoom, shift.x(), shift.y()}, tone_);
  }
}

bool ImageCanvas::is_on_frame(QPointF place) const {
  return frame_ && is_in_frame(*frame_, pixel_at(place));
}

void ImageCanvas::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  const QRectF frame = view_from_upright().mapRect(upright_frame());
  const QRect covered = picture_ ? (frame & rect()).toRect().adjusted(2, 2, -2, -2) : QRect();
  for (const QRect& margin : QRegion(rect()) - covered) {
    painter.fillRect(margin, QColor(43, 46, 51));
  }
  if (picture_) {
    picture_->paint(painter, rect(), view_from_upright(), tone_);
  } else {
    painter.fillRect(frame_ ? frame & rect() : QRectF(), QColor(88, 94, 102));
    painter.setPen(QColor(200, 205, 212));
    painter.drawText(rect().adjusted(30, 0, -30, 0), Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
  }
  if (frame_) {
    paint_over(painter);
  }
}

void ImageCanvas::resizeEvent(QResizeEvent* /*event*/) {
  if (is_fitted_) {
    fit();
  }
}

void ImageCanvas::wheelEvent(QWheelEvent* event) {
  glide_zoom(std::pow(kZoomPerWheelNotch, event->angleDelta().y() / 120.0), event->position());
}

void ImageCanvas::mousePressEvent(QMouseEvent* event) {
  if (event->button() != Qt::RightButton) {
    glide_.stop();
    press_place_ = event->position();
    grabbed_point_ = view_from_upright().inverted().map(event->position());
  }
}

void ImageCanvas::mouseMoveEvent(QMouseEvent* event) {
  if (press_place_ && (is_panning_ || QLineF(*press_place_, event->position()).length() > kPanThreshold)) {
    is_panning_ = true;
    setCursor(Qt::ClosedHandCursor);
    set_view(zoom_, grabbed_point_, event->position());
  }
}

void ImageCanvas::mouseReleaseEvent(QMouseEvent* event) {
  const std::optional<QPointF> press_place = std::exchange(press_place_, std::nullopt);
  setCursor(Qt::CrossCursor);
  if (!std::exchange(is_panning_, false) && press_place && event->button() == Qt::LeftButton) {
    handle_click(*press_place, event->modifiers());
  }
}

QTransform ImageCanvas::view_from_upright() const {
  const QPointF shift = QRectF(rect()).center() - zoom_ * centre_;
  return {zoom_, 0, 0, zoom_, shift.x(), shift.y()};
}

QTransform ImageCanvas::upright_from_stored() const {
  return upright_from_pixel(frame_.value_or(ImageSize{1, 1}), orientation_);
}

QRectF ImageCanvas::upright_frame() const {
  return {{}, upright_size(frame_.value_or(ImageSize{1, 1}), orientation_)};
}

double ImageCanvas::fitting_zoom() const {
  return std::min({width() / upright_frame().width(), height() / upright_frame().height(), kLargestZoom});
}

void ImageCanvas::set_view(double zoom, QPointF upright_point, QPointF place) {
  zoom_ = zoom;
  const QPointF wanted = upright_point + (QRectF(rect()).center() - place) / zoom;
  // Some of the frame always stays in sight.
  const QSizeF slack = 0.45 * QSizeF(size()) / zoom;
  const QRectF bounds =
      upright_frame().adjusted(-slack.width(), -slack.height(), slack.width(), slack.height());
  centre_ = {std::clamp(wanted.x(), bounds.left(), bounds.right()),
             std::clamp(wanted.y(), bounds.top(), bounds.bottom())};
  is_fitted_ = false;
  update();
  Q_EMIT zoom_changed(zoom_);
}

void ImageCanvas::glide_zoom(double factor, QPointF place) {
  const double from = glide_.state() == QAbstractAnimation::Running ? glide_.endValue().toDouble() : zoom_;
  glide_.stop();
  glide_place_ = place;
  glide_.setStartValue(zoom_);
  glide_.setEndValue(std::clamp(from * factor, fitting_zoom() / 2, kLargestZoom));
  glide_.start();
}

}  // namespace backsight
