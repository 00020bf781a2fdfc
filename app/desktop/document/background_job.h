#pragma once

#include <QThreadPool>
#include <functional>
#include <memory>
#include <optional>

#include "engine/base/message.h"
#include "engine/base/progress.h"
#include "widgets/panels/job_indicator.h"

namespace backsight {

/// One piece of work at a time on a thread of its own. Starting another ends the last, whose outcome is
/// dropped.
class BackgroundJob : public QObject {
  Q_OBJECT

 public:
  using Delivery = std::function<void()>;
  /// Runs on the job's thread, and returns what to do with its outcome on this object's.
  using Work = std::function<Delivery(Progress&)>;

  explicit BackgroundJob(QObject* parent);
  ~BackgroundJob() override;
  Q_DISABLE_COPY_MOVE(BackgroundJob)

  /// Empty work only ends the last.
  void start(const QString& label, Work work);
  /// The indicator then follows the job, and can cancel and resume it.
  void show_in(JobIndicator* indicator);

  [[nodiscard]] bool is_running() const { return progress_ != nullptr; }
  /// What the work threw.
  [[nodiscard]] const std::optional<Message>& failure() const { return failure_; }

 Q_SIGNALS:
  void changed();

 private:
  void stop();

  QString label_;
  Work unfinished_;
  std::shared_ptr<Progress> progress_;
  std::optional<Message> failure_;
  QThreadPool pool_;
};

}  // namespace backsight
