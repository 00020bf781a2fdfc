#include "widgets/image/photo_view.h"

#include <QMouseEvent>

#include "widgets/drawing/overlay_legend.h"
#include "widgets/image/loupe.h"

namespace backsight {
namespace {

constexpr double kGrabRadius = kSymbolRadius + 3;
constexpr double kDragThreshold = 2;
constexpr double kNudgePx = 0.1;

}  // namespace

PhotoView::PhotoView(QWidget* parent) : ImageCanvas(parent), loupe_(new Loupe(this)) {
  setObjectName("photo_view");
  setAccessibleName(tr("Photo"));
  connect(this, &ImageCanvas::zoom_changed, this, [this] {
    if (loupe_->isVisible()) {
      aim_loupe(pixel_at(mapFromGlobal(QCursor::pos())));
    }
  });
}

void PhotoView::set_overlay(PhotoOverlay overlay) {
  overlay_ = std::move(overlay);
  if (const OverlayPoint* selected = selected_point(); selected != nullptr && loupe_follows_selection_) {
    aim_loupe(selected->pixel);
  }
  update();
}

void PhotoView::set_options(OverlayOptions options) {
  options_ = std::move(options);
  update();
}

void PhotoView::set_loupe_enabled(bool is_enabled) {
  is_loupe_enabled_ = is_enabled;
  loupe_->hide();
}

void PhotoView::paint_over(QPainter& painter) {
  const OverlayLegend legend(overlay_, view(), options_);
  const QRectF legend_area(QPointF(0, height() - legend.size().height()), legend.size());
  paint_overlay(painter, overlay_, view(), options_, options_.shows_legend ? legend_area : QRectF());
  if (options_.shows_legend) {
    legend.paint(painter, legend_area.topLeft());
  }
}

void PhotoView::handle_click(QPointF place, Qt::KeyboardModifiers modifiers) {
  const bool has_shift = modifiers.testFlag(Qt::ShiftModifier);
  // The landmark that is being marked must not lose its click to a neighbour's prediction.
  const OverlayPoint* selected = selected_point();
  const bool is_for_selected = selected != nullptr && !selected->mark &&
                               QLineF(place, place_of(selected->pixel)).length() < 3 * kGrabRadius;
  if (const OverlayPoint* point = point_near(place); point != nullptr && !has_shift && !is_for_selected) {
    Q_EMIT landmark_picked(std::string(point->landmark_id));
  } else if (is_on_frame(place)) {
    Q_EMIT pixel_clicked(pixel_at(place), has_shift);
  }
}

bool PhotoView::event(QEvent* event) {
  if (event->type() == QEvent::Leave) {
    loupe_->hide();
  }
  return ImageCanvas::event(event);
}

void PhotoView::mousePressEvent(QMouseEvent* event) {
  const OverlayPoint* point = point_near(event->position());
  const bool is_grab = point != nullptr && point->mark && event->button() == Qt::LeftButton &&
                       !event->modifiers().testFlag(Qt::ShiftModifier);
  if (is_grab) {
    drag_ = Drag{.mark = point->mark.value_or(0),
                 .press_place = event->position(),
                 .grip_px = point->pixel - pixel_at(event->position())};
  } else {
    ImageCanvas::mousePressEvent(event);
  }
  if (is_grab || (point != nullptr && event->button() == Qt::RightButton)) {
    Q_EMIT landmark_picked(std::string(point->landmark_id));
  }
}

void PhotoView::mouseMoveEvent(QMouseEvent* event) {
  const QPointF place = event->position();
  loupe_follows_selection_ = false;
  if (drag_) {
    drag_->has_moved = drag_->has_moved || QLineF(drag_->press_place, place).length() > kDragThreshold;
    const Eigen::Vector2d pixel = pixel_at(place) + drag_->grip_px;
    if (drag_->has_moved && is_on_frame(place_of(pixel))) {
      aim_loupe(pixel);
      Q_EMIT mark_dragged(drag_->mark, pixel);
    }
    return;
  }
  ImageCanvas::mouseMoveEvent(event);
  if (is_panning() || !is_on_frame(place)) {
    loupe_->hide();
    return;
  }
  const OverlayPoint* point = point_near(place);
  setCursor(point != nullptr && point->mark ? Qt::SizeAllCursor : Qt::CrossCursor);
  aim_loupe(pixel_at(place));
}

void PhotoView::mouseReleaseEvent(QMouseEvent* event) {
  if (std::exchange(drag_, std::nullopt)) {
    Q_EMIT drag_finished();
  }
  ImageCanvas::mouseReleaseEvent(event);
}

void PhotoView::keyPressEvent(QKeyEvent* event) {
  const auto is = [&](Qt::Key key) { return event->key() == key ? 1.0 : 0.0; };
  const QPointF direction(is(Qt::Key_Right) - is(Qt::Key_Left), is(Qt::Key_Down) - is(Qt::Key_Up));
  if (direction.isNull()) {
    ImageCanvas::keyPressEvent(event);
    return;
  }
  loupe_follows_selection_ = true;
  // The keys move the mark as it is seen, however EXIF turns the photo.
  const Eigen::Vector2d stored_direction = (pixel_at(direction) - pixel_at({})).normalized().array().round();
  Q_EMIT nudged(stored_direction * (event->modifiers().testFlag(Qt::ShiftModifier) ? 1 : kNudgePx));
}

const OverlayPoint* PhotoView::point_near(QPointF place) const {
  const Eigen::Vector2d pixel = pixel_at(place);
  const OverlayPoint* nearest = nullptr;
  double distance_px = kGrabRadius / zoom();
  for (const OverlayPoint& point : overlay_.points) {
    if ((point.mark || options_.shows_predictions) && (point.pixel - pixel).norm() < distance_px) {
      distance_px = (point.pixel - pixel).norm();
      nearest = &point;
    }
  }
  return nearest;
}

const OverlayPoint* PhotoView::selected_point() const {
  const auto point = std::ranges::find(overlay_.points, options_.selected_id, &OverlayPoint::landmark_id);
  return point == overlay_.points.end() ? nullptr : &*point;
}

void PhotoView::aim_loupe(const Eigen::Vector2d& pixel) {
  if (is_loupe_enabled_) {
    loupe_->show_pixel(pixel);
  }
}

}  // namespace backsight
