#include <utility>

#include <benchmark/benchmark.h>

#include "engine/camera/attitude.h"
#include "engine/simulation/board_walk.h"
#include "tests/support/expectations.h"

namespace backsight {
namespace {

/// Association, both bounds and the update, for twelve boards in full view. Each has the given number of
/// corners.
void track_epoch_12_landmarks(benchmark::State& state) {
  Random random(1);
  const TrackingScenario scenario{.boards = 12,
                                  .boards_seen = 12,
                                  .side_m = 20,
                                  .square_m = 0.2,
                                  .uses_all_corners = true,
                                  .first_distance_m = 0,
                                  .epochs = 1};
  Sequence sequence = simulate_walk(scenario, nominal_camera({1920, 1080}, 1200), {}, random).sequence;
  const auto corners = static_cast<std::size_t>(state.range(0));
  const auto resize = [corners](auto& features) {
    const auto all = std::exchange(features, {});
    for (std::size_t corner = 0; corner < corners; ++corner) {
      features.push_back(all[corner * 11 % all.size()]);
      features.back().id = std::to_string(corner);
    }
  };
  std::ranges::for_each(sequence.map, resize, &MapLandmark::features);
  // Corners may repeat, and their noise then would, so the detections are made anew.
  const Pose pose{{0, 0, 1.5}, rotation_from_heading(kPi / 2)};
  for (std::size_t board = 0; Detection & detection : sequence.frames[0].detections) {
    detection.features.clear();
    for (const MapFeature& feature : sequence.map[5 * board % 12].features) {
      detection.features.push_back(
          {.id = feature.id,
           .pixel = present(visible_pixel(sequence.camera, pose.to_camera(feature.position_m))) +
                    random.normal_2d(1)});
    }
    ++board;
  }
  Progress progress;
  while (state.KeepRunning()) {
    const TrackedEpoch epoch = track(sequence, {}, progress).epochs[0];
    if (!epoch.is_consistent || !epoch.is_search_complete) {
      state.SkipWithError("the search did not end");
    }
  }
}

BENCHMARK(track_epoch_12_landmarks)->Arg(4)->Arg(35)->Arg(350)->Arg(700)->Unit(benchmark::kMillisecond);

}  // namespace
}  // namespace backsight
