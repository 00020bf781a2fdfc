#pragma once

#include "engine/corners/stack.h"
#include "engine/simulation/board_render.h"
#include "tests/support/test_files.h"

namespace backsight {

/// One rendered board with its truth.
struct BoardScene {
  /// A board of 5 x 4 corners and 36 px squares, turned and in perspective.
  explicit BoardScene(double blur, double turn_rad = 0.3, const Eigen::Vector2d& tilt_rad = {0.3, -0.25});
  BoardScene(Camera lens, BoardView board, double blur);

  [[nodiscard]] CornerGrid true_grid() const { return {view.size, view.true_pixels(camera)}; }
  [[nodiscard]] Stack stack(std::size_t frames, const Exposure& exposure, std::uint64_t first_seed) const;

  Camera camera;
  BoardView view;
  double blur_px;
  cv::Mat1f pattern;
};

/// Views of a 7 x 6 board all over the frame, tilted by the given angle in turning directions.
[[nodiscard]] std::vector<BoardView> calibration_views(const Camera& camera, int count, double tilt_rad);

std::filesystem::path write_pgm(TemporaryFolder& folder, const std::string& name, const cv::Mat1b& image);
/// Returns the stack's folder.
std::filesystem::path write_stack(TemporaryFolder& folder, const std::string& name, const BoardScene& scene,
                                  std::size_t frames);
/// Five of a 7 x 6 board.
std::vector<std::filesystem::path> write_calibration_photos(TemporaryFolder& folder, const Camera& camera);

/// The scene as the photo "wall" of an upright board with squares of 1 m, anchored by the landmarks A, B and
/// C.
[[nodiscard]] Project project_with_board(TemporaryFolder& folder, const BoardScene& scene);

}  // namespace backsight
