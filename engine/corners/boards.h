#pragma once

#include <functional>
#include <string>
#include <vector>

#include "engine/base/message.h"
#include "engine/base/progress.h"
#include "engine/camera/camera.h"
#include "engine/corners/corner.h"
#include "engine/corners/corner_grid.h"

namespace backsight {

/// Its corners run row by row, and start at a dark square; see docs/corners.md.
struct Board {
  BoardSize size;
  std::vector<Corner> corners;
};

struct BoardImage {
  std::string name;
  ImageSize size;
  std::vector<Board> boards;  ///< From left to right.
  std::vector<Message> warnings;
};

/// Images that are read when they are needed, from several threads at once. Each has one channel of 8 or 16
/// bits.
struct ImageSource {
  std::vector<std::string> names;
  std::function<cv::Mat(std::size_t)> read;
};

/// Refines rough corners, and predicts their errors.
[[nodiscard]] Board measure_board(const cv::Mat& grey, const CornerGrid& grid, const CornerOptions& options);

/// The window that stays inside the four squares at a corner.
[[nodiscard]] int adapted_window_px(const CornerGrid& grid, std::size_t corner);

/// The rough corners of every board, without the small look-alikes that keyboards and grilles make.
[[nodiscard]] std::vector<CornerGrid> find_board_grids(const cv::Mat& grey);

/// The boards of one size, or of any. Throws InputError for invalid options.
[[nodiscard]] BoardImage find_boards(const cv::Mat& grey, const std::optional<BoardSize>& size,
                                     const CornerOptions& options);

/// The same for many images, on all cores.
[[nodiscard]] std::vector<BoardImage> find_boards(const ImageSource& images,
                                                  const std::optional<BoardSize>& size,
                                                  const CornerOptions& options, Progress& progress);

/// Says so if the sigmas come from the default model.
[[nodiscard]] std::vector<Message> model_notes(const CornerOptions& options);

/// The X-junction nearest to a pixel, on a board or alone. Nothing if there is none within the radius.
[[nodiscard]] std::optional<Corner> find_junction_near(const cv::Mat& grey, const Eigen::Vector2d& pixel,
                                                       double radius_px, const CornerOptions& options);

}  // namespace backsight
