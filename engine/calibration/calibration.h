#pragma once

#include <span>
#include <string_view>

#include "engine/camera/pose.h"
#include "engine/corners/boards.h"

namespace backsight {

struct CalibrationOptions {
  double square_m = 1;
  LensModel model = LensModel::pinhole;
};

/// One board in one image.
struct CalibrationView {
  std::size_t image = 0;
  std::size_t board = 0;
  Pose pose;  ///< In the board's frame: x along its rows, y along its columns.
  std::vector<Eigen::Vector2d> residuals_px;  ///< For each corner; NaN for one that was not located.
  double rms_px = 0;
  double tilt_rad = 0;  ///< Between the board's normal and the optical axis.
};

struct Calibration {
  Camera camera;
  std::vector<std::string_view> parameter_names;  ///< fx, fy, cx, cy, then the distortion in OpenCV's order.
  Eigen::VectorXd parameters;
  Eigen::MatrixXd
      covariance;     ///< Scaled by the variance factor. Infinite if the views do not determine the camera.
  double rms_px = 0;  ///< Per coordinate, unweighted.
  /// What the residuals show beyond the corners' own sigmas: the errors of the board and the lens model.
  double model_error_px = 0;
  double coverage = 0;  ///< The share of the frame that lies on some board.
  std::size_t images_used = 0;
  std::vector<CalibrationView> views;
  std::vector<Message> warnings;
};

/// Least squares on all located corners, weighted by their sigmas. Throws InputError for images of different
/// sizes, and UnsolvableError for too few boards.
[[nodiscard]] Calibration calibrate_camera(std::span<const BoardImage> images,
                                           const CalibrationOptions& options, Progress& progress);

}  // namespace backsight
