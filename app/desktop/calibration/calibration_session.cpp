#include "app/desktop/calibration/calibration_session.h"

#include <QTimer>

#include "app/desktop/shell/dialogs.h"
#include "app/files/grey_images.h"
#include "engine/base/error.h"

namespace backsight {
namespace {

std::shared_ptr<const ModelCalibration> model_of(const CalibrationJob& job, const CalibrationState& last,
                                                 Progress& progress) {
  if (job.stack_folders.empty()) {
    return nullptr;
  }
  if (job.stack_folders == last.job.stack_folders && job.board == last.job.board &&
      job.refiner == last.job.refiner && job.window_px == last.job.window_px) {
    return last.model_calibration;
  }
  return std::make_shared<const ModelCalibration>(calibrate_corner_model(
      stacks_in(job.stack_folders), job.board, {job.refiner, job.window_px}, progress));
}

/// Takes from `last` what the job has not changed.
CalibrationState measured(const CalibrationJob& job, const CalibrationState& last, Progress& progress) {
  CalibrationState next{.job = job, .is_measured = true, .model_calibration = model_of(job, last, progress)};
  const bool has_same_boards = job.files == last.job.files && job.board == last.job.board &&
                               next.corner_options() == last.corner_options();
  next.images = has_same_boards
                    ? last.images
                    : find_boards(images_in(job.files), job.board, next.corner_options(), progress);
  if (!job.files.empty()) {
    try {
      next.calibration = calibrate_camera(next.images, {job.square_m, job.lens}, progress);
    } catch (const InputError& error) {
      next.failure = error.message();
    }
  }
  return next;
}

}  // namespace

CalibrationSession::CalibrationSession(Document* document, QWidget* workspace)
    : QObject(workspace), document_(document), workspace_(workspace), state_{.is_measured = true} {
  connect(document, &Document::project_changed, this, &CalibrationSession::follow_project);
  connect(document, &Document::was_reset, this, [this] { last_measured_ = {}; });
}

void CalibrationSession::change(const QString& description,
                                const std::function<void(CalibrationJob&)>& edit) {
  attempt(workspace_, tr("Nothing was changed."), [&] {
    CalibrationJob job = state_.job;
    edit(job);
    validate(job);
    is_tried_ = true;
    CalibrationState next{.job = job};
    try {
      run_with_progress(workspace_, tr("Measuring corners…"),
                        [&](Progress& progress) { next = measured(job, last_measured_, progress); });
      last_measured_ = next;
    } catch (const InputError& error) {
      // A job with several missing photos must let them be removed one by one.
      if (state_.is_measured) {
        throw;
      }
      next.failure = error.message();
    }
    state_ = std::move(next);
    document_->edit(description, [&](Project& project) { project.calibration = job; });
  });
  Q_EMIT changed();
}

void CalibrationSession::measure_again() {
  last_measured_ = {};
  state_ = {.job = state_.job};
  Q_EMIT changed();
  change({}, [](CalibrationJob&) {});
}

void CalibrationSession::measure_soon() {
  // Later, since a dialog must not open in the middle of an undo step.
  QTimer::singleShot(0, this, [this] {
    if (!is_tried_ && workspace_->isVisible()) {
      change({}, [](CalibrationJob&) {});
    }
  });
}

void CalibrationSession::follow_project() {
  if (const CalibrationJob& job = document_->project()->calibration; job != state_.job) {
    state_ = {.job = job, .is_measured = !job.has_images()};
    is_tried_ = state_.is_measured;
    Q_EMIT changed();
    measure_soon();
  }
}

}  // namespace backsight
