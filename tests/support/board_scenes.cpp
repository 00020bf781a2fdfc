#include "tests/support/board_scenes.h"

#include <fmt/format.h>

namespace backsight {
namespace {

Camera small_camera() {
  return nominal_camera({.width = 300, .height = 290}, 500);
}

}  // namespace

BoardScene::BoardScene(double blur, double turn_rad, const Eigen::Vector2d& tilt_rad)
    : BoardScene(small_camera(), board_view(small_camera(), {5, 4}, {150.3, 144.8}, 36, turn_rad, tilt_rad),
                 blur) {}

BoardScene::BoardScene(Camera lens, BoardView board, double blur)
    : camera(std::move(lens)),
      view(std::move(board)),
      blur_px(blur),
      pattern(render_boards(camera, std::array{view}, blur)) {}

Stack BoardScene::stack(std::size_t frames, const Exposure& exposure, std::uint64_t first_seed) const {
  return {"stack",
          {std::vector<std::string>(frames), [own = pattern, exposure, first_seed](std::size_t frame) {
             return expose(own, exposure, first_seed + frame);
           }}};
}

std::vector<BoardView> calibration_views(const Camera& camera, int count, double tilt_rad) {
  std::vector<BoardView> views;
  for (int index = 0; index < count; ++index) {
    const double around_rad = 2 * kPi * index / count;
    const Eigen::Vector2d centre_px =
        camera.principal_point_px + 0.2 * Eigen::Vector2d(camera.size.width * std::cos(around_rad),
                                                          camera.size.height * std::sin(around_rad));
    views.push_back(
        board_view(camera, {7, 6}, centre_px, camera.size.height / 15.0, 0.2 * std::sin(3 * around_rad),
                   tilt_rad * Eigen::Vector2d(std::cos(3 * around_rad), std::sin(3 * around_rad))));
  }
  return views;
}

std::filesystem::path write_pgm(TemporaryFolder& folder, const std::string& name, const cv::Mat1b& image) {
  return folder.write(
      name, fmt::format("P5 {} {} 255\n", image.cols, image.rows) + std::string(image.begin(), image.end()));
}

std::filesystem::path write_stack(TemporaryFolder& folder, const std::string& name, const BoardScene& scene,
                                  std::size_t frames) {
  for (std::size_t frame = 0; frame < frames; ++frame) {
    write_pgm(folder, fmt::format("{}/{}.pgm", name, frame), expose(scene.pattern, {}, frame));
  }
  return folder / name;
}

std::vector<std::filesystem::path> write_calibration_photos(TemporaryFolder& folder, const Camera& camera) {
  std::vector<std::filesystem::path> files;
  for (const BoardView& view : calibration_views(camera, 5, 0.5)) {
    files.push_back(write_pgm(folder, fmt::format("board-{}.pgm", files.size()),
                              expose(BoardScene(camera, view, 0.9).pattern, {}, files.size())));
  }
  return files;
}

Project project_with_board(TemporaryFolder& folder, const BoardScene& scene) {
  return {.landmarks = {{"A", {0, 0, 0}},
                        {"B", {scene.view.size.columns - 1.0, 0, 0}},
                        {"C", {0, 0, 1.0 - scene.view.size.rows}}},
          .cameras = {{.name = "camera", .camera = scene.camera}},
          .photos = {{.name = "wall",
                      .file = write_pgm(folder, "wall.pgm", expose(scene.pattern, {}, 1)),
                      .size = scene.camera.size,
                      .camera = 0}}};
}

}  // namespace backsight
