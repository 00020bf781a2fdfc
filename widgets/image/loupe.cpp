#include "widgets/image/loupe.h"

#include "widgets/text/numbers.h"

namespace backsight {
namespace {

constexpr int kLoupeSide = 168;
constexpr int kLoupeMargin = 8;
constexpr double kLeastLoupeZoom = 4;
constexpr double kZoomWithoutLoupe = 8;

}  // namespace

Loupe::Loupe(ImageCanvas* canvas) : QWidget(canvas), canvas_(canvas) {
  setObjectName("loupe");
  setAttribute(Qt::WA_OpaquePaintEvent);
  setAttribute(Qt::WA_TransparentForMouseEvents);
  resize(kLoupeSide, kLoupeSide);
  hide();
}

void Loupe::show_pixel(const Eigen::Vector2d& pixel) {
  pixel_ = pixel;
  const QRect right(canvas_->width() - kLoupeSide - kLoupeMargin, kLoupeMargin, kLoupeSide, kLoupeSide);
  const bool is_in_the_way = QRectF(right).adjusted(-40, -40, 40, 40).contains(canvas_->place_of(pixel));
  move(is_in_the_way ? QPoint(kLoupeMargin, kLoupeMargin) : right.topLeft());
  setVisible(canvas_->has_picture() && canvas_->zoom() < kZoomWithoutLoupe);
  update();
}

void Loupe::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.fillRect(rect(), Qt::black);
  canvas_->paint_detail(painter, rect(), pixel_, std::max(kLeastLoupeZoom, 3 * canvas_->zoom()));
  painter.setRenderHint(QPainter::Antialiasing);
  const QPointF centre = QRectF(rect()).center();
  for (const QPen& pen : {QPen(QColor(0, 0, 0, 170), 3), QPen(colours::kYellow, 1)}) {
    painter.setPen(pen);
    for (const QPointF arm : {QPointF(1, 0), {-1, 0}, {0, 1}, {0, -1}}) {
      painter.drawLine(centre + 5 * arm, centre + 24 * arm);
    }
  }
  const QRect caption(0, height() - 18, width(), 18);
  painter.fillRect(caption, QColor(0, 0, 0, 170));
  painter.setPen(Qt::white);
  painter.setFont(figure_font(11));
  painter.drawText(caption, Qt::AlignCenter,
                   QString("u %1   v %2").arg(number_text(pixel_.x(), 1), number_text(pixel_.y(), 1)));
  painter.drawRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5));
}

}  // namespace backsight
