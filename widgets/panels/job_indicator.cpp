#include "widgets/panels/job_indicator.h"

#include <QHBoxLayout>

#include "widgets/panels/appearance.h"

namespace backsight {
namespace {

constexpr int kHiddenAtFirstMs = 350;
constexpr int kPollMs = 50;
constexpr int kBarSteps = 1000;

}  // namespace

JobIndicator::JobIndicator(const QString& name, QWidget* parent)
    : QWidget(parent),
      text_(plain_label({}, this)),
      bar_(new QProgressBar(this)),
      button_(new QToolButton(this)) {
  setObjectName(name);
  bar_->setRange(0, kBarSteps);
  bar_->setTextVisible(false);
  bar_->setFixedSize(110, fontMetrics().height() * 2 / 3);
  // No taller than a line of text, or the status bar would grow and move the photo under the cursor.
  button_->setFixedHeight(fontMetrics().height() + 1);
  auto* layout = new QHBoxLayout(this);
  layout->setContentsMargins(0, 0, 12, 0);
  layout->addWidget(text_);
  layout->addWidget(bar_);
  layout->addWidget(button_);
  connect(button_, &QToolButton::clicked, this,
          [this] { Q_EMIT(poll_.isActive() ? cancel_requested() : resume_requested()); });
  connect(&poll_, &QTimer::timeout, this, [this] {
    poll_.setInterval(kPollMs);
    bar_->setValue(qRound(kBarSteps * fraction_()));
    show();
  });
  hide();
}

void JobIndicator::show_running(const QString& text, std::function<double()> fraction) {
  fraction_ = std::move(fraction);
  text_->setText(text);
  button_->setText(tr("Cancel"));
  bar_->show();
  if (!poll_.isActive()) {
    bar_->setValue(0);
    poll_.start(kHiddenAtFirstMs);
  }
}

void JobIndicator::show_cancelled(const QString& text) {
  poll_.stop();
  text_->setText(text);
  button_->setText(tr("Resume"));
  bar_->hide();
  show();
}

void JobIndicator::show_idle() {
  poll_.stop();
  hide();
}

}  // namespace backsight
