#include "widgets/panels/problems_panel.h"

#include <QScrollBar>

#include "widgets/panels/appearance.h"

namespace backsight {

ProblemsPanel::ProblemsPanel(QWidget* parent) : QListWidget(parent) {
  setObjectName("problems");
  setFrameShape(QFrame::NoFrame);
  setWordWrap(true);
  setTextElideMode(Qt::ElideNone);
  setResizeMode(Adjust);
  setSpacing(3);
  setIconSize({16, 16});
  setVerticalScrollMode(ScrollPerPixel);
  setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
  const auto choose = [this](const QListWidgetItem* item) {
    if (const auto index = static_cast<std::size_t>(row(item)); index < messages_.size()) {
      Q_EMIT message_chosen(Message(messages_[index]));
    }
  };
  connect(this, &QListWidget::itemClicked, this, choose);
  connect(this, &QListWidget::itemActivated, this, choose);
}

void ProblemsPanel::set_messages(std::vector<Message> messages) {
  std::ranges::stable_sort(messages, std::greater{}, [](const Message& message) { return tone_of(message); });
  const bool is_same =
      count() > 0 && std::ranges::equal(messages, messages_, [](const Message& one, const Message& other) {
        return to_text(one) == to_text(other);
      });
  messages_ = std::move(messages);
  if (is_same) {
    return;
  }
  const int scrolled = verticalScrollBar()->value();
  clear();
  for (const Message& message : messages_) {
    new QListWidgetItem(icon_of(tone_of(message)), text_of(message), this);
  }
  if (messages_.empty()) {
    (new QListWidgetItem(tr("No problems."), this))->setFlags(Qt::NoItemFlags);
  }
  verticalScrollBar()->setValue(scrolled);
}

}  // namespace backsight
