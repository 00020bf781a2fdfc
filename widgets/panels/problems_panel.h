#pragma once

#include <QListWidget>
#include <vector>

#include "engine/base/message.h"

namespace backsight {

/// Findings in plain words, the gravest first. Choosing one leads to its cause.
class ProblemsPanel : public QListWidget {
  Q_OBJECT

 public:
  explicit ProblemsPanel(QWidget* parent = nullptr);

  void set_messages(std::vector<Message> messages);

 Q_SIGNALS:
  void message_chosen(const backsight::Message& message);

 private:
  std::vector<Message> messages_;
};

}  // namespace backsight
