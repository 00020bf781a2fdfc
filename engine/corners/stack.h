#pragma once

#include "engine/corners/boards.h"

namespace backsight {

/// Images of a board that does not move, in light that does not change.
struct Stack {
  std::string name;
  ImageSource frames;
};

/// One corner in one frame.
struct CornerSighting {
  Eigen::Vector2f error_px;  ///< From its mean over the stack, enlarged for what that mean absorbs.
  float blur_px = 0;
  float noise_over_contrast = 0;
  float shape_factor = 0;
};

/// One corner over a stack: its scatter, and the means of what should predict that.
struct CornerSample {
  double scatter_px = 0;  ///< Per coordinate.
  double blur_px = 0;
  double blur_scatter_px = 0;
  double noise_over_contrast = 0;
  double shape_factor = 0;
  std::vector<CornerSighting> sightings;

  /// What a SigmaCurve should give at its blur.
  [[nodiscard]] double curve_value() const { return scatter_px / (shape_factor * noise_over_contrast); }
};

struct StackScatter {
  std::string name;
  std::size_t frames = 0;
  std::size_t frames_used = 0;
  std::vector<CornerSample> samples;
  std::vector<Message> warnings;
};

inline constexpr std::size_t kLeastStackFrames = 5;

/// The boards of the first frame that shows any. Throws UnsolvableError if none does.
[[nodiscard]] std::vector<CornerGrid> locate_boards(const Stack& stack, const std::optional<BoardSize>& size,
                                                    Progress& progress);

/// Reads one frame at a time on each core. Duplicates are left out, as is a corner in the frames where its
/// light differs, and motion that all corners share is taken off; each with a warning. Throws UnsolvableError
/// if too little remains. The options must fix the window.
[[nodiscard]] StackScatter measure_stack(const Stack& stack, const std::vector<CornerGrid>& grids,
                                         const CornerOptions& options, Progress& progress);

}  // namespace backsight
