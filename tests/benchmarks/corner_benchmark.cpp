#include <benchmark/benchmark.h>
#include <opencv2/calib3d.hpp>
#include <opencv2/imgproc.hpp>

#include "app/files/grey_images.h"
#include "engine/corners/grid_finder.h"
#include "tests/support/board_scenes.h"
#include "tests/support/test_files.h"

namespace backsight {
namespace {

/// A 9 x 6 board in a 640 x 480 image.
struct BoardPhoto {
  Camera camera = nominal_camera({.width = 640, .height = 480}, 540);
  BoardScene scene{camera, board_view(camera, {9, 6}, {320, 240}, 40, 0.2, {0.3, -0.25}), 1.2};
  cv::Mat1b image = expose(scene.pattern, {0.5, 0.02}, 1);
};

void count_corners(benchmark::State& state) {
  state.counters["per_corner"] =
      benchmark::Counter(54, benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert);
}

/// From the detector's own rough corners.
void refine_backsight(benchmark::State& state, Refiner refiner) {
  const BoardPhoto photo;
  const CornerGrid grid = find_corner_grids(photo.image).at(0);
  const CornerOptions options{
      refiner, state.range(0) > 0 ? std::optional(static_cast<int>(state.range(0))) : std::nullopt};
  while (state.KeepRunning()) {
    benchmark::DoNotOptimize(measure_board(photo.image, grid, options));
  }
  count_corners(state);
}

void refine_corner_sub_pix(benchmark::State& state) {
  const BoardPhoto photo;
  const CornerGrid grid = find_corner_grids(photo.image).at(0);
  std::vector<cv::Point2f> corners(grid.pixels.size());
  while (state.KeepRunning()) {
    std::ranges::transform(grid.pixels, corners.begin(),
                           [](const Eigen::Vector2d& pixel) { return cv::Point2d(pixel.x(), pixel.y()); });
    cv::cornerSubPix(photo.image, corners, {10, 10}, {-1, -1},
                     {cv::TermCriteria::COUNT + cv::TermCriteria::EPS, 40, 1e-3});
  }
  count_corners(state);
}

/// Sixteen images on so many threads.
void boards_backsight(benchmark::State& state) {
  const BoardPhoto photo;
  const ImageSource images{std::vector<std::string>(16), [&](std::size_t) { return photo.image; }};
  cv::setNumThreads(static_cast<int>(state.range(0)));
  Progress progress;
  while (state.KeepRunning()) {
    benchmark::DoNotOptimize(find_boards(images, BoardSize{9, 6}, {}, progress));
  }
  cv::setNumThreads(-1);
  state.counters["per_image"] =
      benchmark::Counter(16, benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert);
}

/// On one thread, with a pass over all 39 photos of three calibrations as one iteration.
void real_boards(benchmark::State& state, bool is_peer) {
  std::vector<std::pair<cv::Mat, BoardSize>> photos;
  for (const auto& [set, size] :
       {std::pair{"opencv-left", BoardSize{9, 6}}, {"opencv-right", {9, 6}}, {"boofcv-sony", {4, 6}}}) {
    if (const auto folder = external_data("vision/chessboard") / set; std::filesystem::exists(folder)) {
      const ImageSource images = images_in(image_files_in(folder));
      for (std::size_t index = 0; index < images.names.size(); ++index) {
        photos.emplace_back(images.read(index), size);
      }
    }
  }
  if (photos.empty()) {
    state.SkipWithError("the third-party data is missing");
  }
  cv::setNumThreads(1);
  std::vector<cv::Point2f> corners;
  while (state.KeepRunning()) {
    state.counters["found"] = static_cast<double>(std::ranges::count_if(photos, [&](const auto& photo) {
      const auto& [grey, size] = photo;
      return is_peer ? cv::findChessboardCornersSB(grey, {size.columns, size.rows}, corners)
                     : !find_boards(grey, size, {}).boards.empty();
    }));
  }
  cv::setNumThreads(-1);
}

BENCHMARK_CAPTURE(refine_backsight, model, Refiner::model)->Arg(21)->Arg(0)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(refine_backsight, saddle, Refiner::saddle)->Arg(21)->Unit(benchmark::kMillisecond);
BENCHMARK(refine_corner_sub_pix)->Unit(benchmark::kMillisecond);
BENCHMARK(boards_backsight)->Arg(1)->Arg(2)->UseRealTime()->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(real_boards, backsight, false)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(real_boards, opencv_sb, true)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace backsight
