#pragma once

#include <QWidget>

#include "app/report/corner_reports.h"

namespace backsight {

/// Board photos and stacks with what was computed from them. Unlike a project it is not saved: it ends in a
/// camera file, a corner model and their reports.
struct CalibrationState {
  std::vector<std::filesystem::path> files;
  std::vector<std::filesystem::path> stack_folders;
  std::optional<BoardSize> board;
  CornerOptions corner_options;
  CalibrationOptions calibration_options{.square_m = 0.025};

  std::vector<BoardImage> images;
  std::optional<Calibration> calibration;
  std::optional<Message> calibration_failure;
  std::shared_ptr<const ModelCalibration> model_calibration;

  [[nodiscard]] report::CalibrationRecord record() const {
    return {files, images, corner_options, calibration_options.square_m,
            calibration ? &*calibration : nullptr};
  }
};

/// Keeps the results in step with the inputs. A change that fails or is cancelled leaves both as they were.
class CalibrationSession : public QObject {
  Q_OBJECT

 public:
  explicit CalibrationSession(QWidget* window);

  /// `edit` changes the inputs only, and may throw InputError.
  void change(const std::function<void(CalibrationState&)>& edit);

  [[nodiscard]] const CalibrationState& state() const { return state_; }

 Q_SIGNALS:
  void changed();

 private:
  QWidget* window_;
  CalibrationState state_;
};

}  // namespace backsight
