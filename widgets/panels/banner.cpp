#include "widgets/panels/banner.h"

#include <QBoxLayout>

#include "widgets/panels/appearance.h"

namespace backsight {

Banner::Banner(Shape shape, QWidget* parent)
    : QWidget(parent),
      shape_(shape),
      title_(plain_label({}, this)),
      text_(plain_label({}, this)),
      button_(new QPushButton(this)) {
  const bool wraps = shape == Shape::wrapping;
  title_->setFont(scaled_font(font(), 1.2, true));
  text_->setWordWrap(wraps);
  if (!wraps) {
    text_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setFixedHeight(button_->sizeHint().height() + 6);
  }
  button_->setFocusPolicy(Qt::TabFocus);
  auto* layout = new QBoxLayout(wraps ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight, this);
  layout->setContentsMargins(wraps ? QMargins(44, 7, 8, 7) : QMargins(32, 3, 4, 3));
  layout->setSpacing(3);
  layout->addWidget(title_);
  layout->addWidget(text_, 1);
  layout->addWidget(button_);
  connect(button_, &QPushButton::clicked, this, [this] { std::function(content_.on_button)(); });
  set_content({});
}

void Banner::set_content(BannerContent content) {
  content_ = std::move(content);
  title_->setText(content_.title);
  title_->setVisible(!content_.title.isEmpty());
  button_->setText(QString(content_.button_text).replace('&', "&&"));
  button_->setVisible(static_cast<bool>(content_.on_button));
  layout()->activate();
  show_text();
  update();
}

void Banner::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.fillRect(
      rect(), with_alpha(content_.tone == Tone::neutral ? colours::kSkyBlue : colour_of(content_.tone), 45));
  const QRectF large(10, 10, 24, 24);
  const bool has_room = shape_ == Shape::wrapping && height() >= large.bottom() + 4;
  paint_tone_badge(painter, has_room ? large : QRectF(9, height() / 2.0 - 8, 16, 16), content_.tone);
}

void Banner::resizeEvent(QResizeEvent* /*event*/) {
  show_text();
}

void Banner::show_text() {
  text_->setText(shape_ == Shape::wrapping
                     ? content_.text
                     : fontMetrics().elidedText(content_.text, Qt::ElideRight, text_->width()));
  text_->setToolTip(text_->text() == content_.text ? QString() : as_rich_text(content_.text));
}

}  // namespace backsight
