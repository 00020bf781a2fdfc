#include "app/desktop/document/background_job.h"

#include "engine/base/error.h"

namespace backsight {

BackgroundJob::BackgroundJob(QObject* parent) : QObject(parent) {
  pool_.setMaxThreadCount(1);
}

BackgroundJob::~BackgroundJob() {
  stop();
  pool_.waitForDone();
}

void BackgroundJob::stop() {
  pool_.clear();
  if (const auto stopped = std::exchange(progress_, nullptr)) {
    stopped->cancel();
  }
}

void BackgroundJob::start(const QString& label, Work work) {
  stop();
  label_ = label;
  unfinished_ = std::move(work);
  failure_.reset();
  if (unfinished_) {
    progress_ = std::make_shared<Progress>();
    pool_.start([this, run = unfinished_, progress = progress_] {
      Delivery deliver;
      try {
        deliver = run(*progress);
      } catch (const Error& error) {
        deliver = [this, message = error.message()] { failure_ = message; };
      } catch (const std::exception& error) {
        deliver = [this, message = make_message(MessageCode::job_failed, error.what())] {
          failure_ = message;
        };
      }
      QMetaObject::invokeMethod(this, [this, progress, deliver] {
        if (progress == progress_) {
          progress_.reset();
          unfinished_ = {};
          deliver();
          Q_EMIT changed();
        }
      });
    });
  }
  Q_EMIT changed();
}

void BackgroundJob::show_in(JobIndicator* indicator) {
  connect(indicator, &JobIndicator::cancel_requested, this, [this] {
    stop();
    Q_EMIT changed();
  });
  connect(indicator, &JobIndicator::resume_requested, this, [this] { start(label_, unfinished_); });
  connect(this, &BackgroundJob::changed, indicator, [this, indicator] {
    if (progress_) {
      indicator->show_running(label_, [progress = progress_] { return progress->fraction(); });
    } else if (unfinished_) {
      indicator->show_cancelled(tr("%1: cancelled").arg(label_));
    } else {
      indicator->show_idle();
    }
  });
}

}  // namespace backsight
