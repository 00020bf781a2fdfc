#include "app/desktop/calibration/calibration_session.h"

#include "app/desktop/shell/dialogs.h"
#include "app/files/grey_images.h"
#include "engine/base/error.h"

namespace backsight {
namespace {

void update_model(CalibrationState& next, const CalibrationState& last, Progress& progress) {
  CornerOptions& options = next.corner_options;
  const bool is_same_method =
      options.refiner == last.corner_options.refiner && options.window_px == last.corner_options.window_px;
  if (next.stack_folders.empty()) {
    next.model_calibration.reset();
  } else if (next.stack_folders != last.stack_folders || next.board != last.board || !is_same_method) {
    next.model_calibration = std::make_shared<const ModelCalibration>(calibrate_corner_model(
        stacks_in(next.stack_folders), next.board, {options.refiner, options.window_px}, progress));
    options.model = next.model_calibration->model;
  }
}

void update_calibration(CalibrationState& next, const CalibrationState& last, Progress& progress) {
  if (next.files != last.files || next.board != last.board || next.corner_options != last.corner_options) {
    validate(next.corner_options);
    next.images = find_boards(images_in(next.files), next.board, next.corner_options, progress);
  }
  next.calibration.reset();
  next.calibration_failure.reset();
  require_positive(phrase("The size of a square"), next.calibration_options.square_m);
  try {
    next.calibration = calibrate_camera(next.images, next.calibration_options, progress);
  } catch (const InputError& error) {
    next.calibration_failure = error.message();
  }
}

}  // namespace

CalibrationSession::CalibrationSession(QWidget* window) : QObject(window), window_(window) {}

void CalibrationSession::change(const std::function<void(CalibrationState&)>& edit) {
  attempt(window_, tr("Nothing was changed."), [&] {
    CalibrationState next = state_;
    edit(next);
    run_with_progress(window_, tr("Measuring corners…"), [&](Progress& progress) {
      update_model(next, state_, progress);
      update_calibration(next, state_, progress);
    });
    state_ = std::move(next);
  });
  Q_EMIT changed();
}

}  // namespace backsight
