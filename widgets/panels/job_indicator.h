#pragma once

#include <QLabel>
#include <QProgressBar>
#include <QTimer>
#include <QToolButton>
#include <functional>

namespace backsight {

/// A background job in the status bar: what it is, how far it is, and a button to stop it or take it up
/// again. A job that ends quickly is never shown.
class JobIndicator : public QWidget {
  Q_OBJECT

 public:
  JobIndicator(const QString& name, QWidget* parent);

  /// `fraction` is polled, and runs from 0 to 1.
  void show_running(const QString& text, std::function<double()> fraction);
  void show_cancelled(const QString& text);
  void show_idle();

 Q_SIGNALS:
  void cancel_requested();
  void resume_requested();

 private:
  QLabel* text_;
  QProgressBar* bar_;
  QToolButton* button_;
  QTimer poll_;
  std::function<double()> fraction_;
};

}  // namespace backsight
