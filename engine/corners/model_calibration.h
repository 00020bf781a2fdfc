#pragma once

#include <span>

#include "engine/corners/stack.h"

namespace backsight {

struct ModelCalibration {
  CornerModel model;
  int fitted_terms =
      0;  ///< Of a1, a2 and a3. With 1 only the default curve's scale is fitted, with 2 a3 is kept.
  std::vector<StackScatter> stacks;
  std::vector<Message> warnings;  ///< Includes those of the stacks.
};

/// Fits as many coefficients as the samples' range of blur determines. The others, the refiner and the window
/// are those of `fallback`.
[[nodiscard]] ModelCalibration fit_corner_model(std::vector<StackScatter> stacks,
                                                const CornerModel& fallback);

/// Without a window in the options, takes the largest that suits nine in ten of all corners.
/// Throws InputError, or Cancelled.
[[nodiscard]] ModelCalibration calibrate_corner_model(std::span<const Stack> stacks,
                                                      const std::optional<BoardSize>& size,
                                                      const CornerOptions& options, Progress& progress);

/// Every coordinate's error over the sigma predicted from its own frame, sorted.
[[nodiscard]] std::vector<double> normalised_errors(const ModelCalibration& calibration,
                                                    bool is_conservative);

}  // namespace backsight
