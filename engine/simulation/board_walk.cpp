#include "engine/simulation/board_walk.h"

#include <algorithm>
#include <atomic>

#include <Eigen/Geometry>

#include "engine/base/parallel.h"
#include "engine/camera/attitude.h"

namespace backsight {
namespace {

constexpr int kColumns = 7;
constexpr int kRows = 5;
constexpr double kEyeHeightM = 1.5;

std::vector<MapLandmark> row_of_boards(const TrackingScenario& scenario) {
  std::vector<MapLandmark> map;
  for (int board = 0; board < scenario.boards; ++board) {
    MapLandmark& landmark = map.emplace_back(MapLandmark{.id = "B" + std::to_string(board + 1)});
    const Eigen::Vector3d centre_m(
        scenario.side_m, (board - (scenario.boards - 1) / 2.0) * scenario.spacing_m, kEyeHeightM + 0.5);
    for (int corner = 0; corner < kColumns * kRows; ++corner) {
      const int column = corner % kColumns;
      const int row = corner / kColumns;
      if (scenario.uses_all_corners || (column % (kColumns - 1) == 0 && row % (kRows - 1) == 0)) {
        landmark.features.push_back(
            {std::to_string(corner),
             centre_m - scenario.square_m *
                            Eigen::Vector3d(0, column - (kColumns - 1) / 2.0, row - (kRows - 1) / 2.0)});
      }
    }
  }
  return map;
}

std::optional<Detection> detect(const MapLandmark& landmark, const Camera& camera, const Pose& pose,
                                double sigma_px, Random& random) {
  Detection detection;
  for (const MapFeature& feature : landmark.features) {
    const auto pixel = visible_pixel(camera, pose.to_camera(feature.position_m));
    if (!pixel) {
      return std::nullopt;
    }
    detection.features.push_back({.id = feature.id, .pixel = *pixel + random.normal_2d(sigma_px)});
  }
  return detection;
}

}  // namespace

TrackingScenario paper_scenario() {
  return {.spacing_m = 1, .first_distance_m = 40, .last_distance_m = 5, .epochs = 71};
}

SimulatedWalk simulate_walk(const TrackingScenario& scenario, const Camera& camera,
                            const TrackingOptions& options, Random& random) {
  validate(scenario);
  SimulatedWalk walk{.sequence = {.camera = camera, .map = row_of_boards(scenario)}};
  const int first_seen = (scenario.boards - scenario.boards_seen) / 2;
  for (int epoch = 0; epoch < scenario.epochs; ++epoch) {
    const double distance_m = std::lerp(scenario.first_distance_m, scenario.last_distance_m,
                                        epoch / std::max(1.0, scenario.epochs - 1.0));
    const Pose& pose = walk.true_poses.emplace_back(
        Pose{{0, -distance_m, kEyeHeightM}, rotation_from_heading(std::atan2(scenario.side_m, distance_m))});
    std::vector<std::pair<double, std::size_t>> order;
    for (int board = first_seen; board < first_seen + scenario.boards_seen; ++board) {
      order.emplace_back(random.uniform(0, 1), board);
    }
    std::ranges::sort(order);
    Frame& frame = walk.sequence.frames.emplace_back(Frame{.epoch = epoch});
    std::vector<std::size_t>& truth = walk.true_landmarks.emplace_back();
    for (const auto& [rank, board] : order) {
      if (auto detection = detect(walk.sequence.map[board], camera, pose, options.pixel_sigma, random)) {
        detection->id = "d" + std::to_string(truth.size() + 1);
        frame.detections.push_back(std::move(*detection));
        truth.push_back(board);
      }
    }
  }
  const Eigen::Vector3d turn_rad = random.normal_3d(options.start.rotation_rad);
  const Pose& first = walk.true_poses.front();
  walk.sequence.start = {
      first.position_m + random.normal_3d(options.start.position_m),
      Eigen::AngleAxisd(turn_rad.norm(), turn_rad.stableNormalized()) * first.world_from_camera};
  return walk;
}

bool is_wrong(const Hypothesis& hypothesis, const std::vector<std::size_t>& true_landmarks) {
  return !std::ranges::equal(hypothesis.landmarks, true_landmarks, [](const auto& chosen, std::size_t truth) {
    return chosen.value_or(truth) == truth;
  });
}

WalkTrials run_walk_trials(const TrackingScenario& scenario, const Camera& camera,
                           const TrackingOptions& options, std::size_t runs, Progress& progress) {
  validate(scenario);
  const auto epochs = static_cast<std::size_t>(scenario.epochs);
  // Squared errors and variances, up to the first wrong association.
  std::vector<std::vector<std::pair<Eigen::Vector3d, Eigen::Vector3d>>> squares_m2(runs);
  std::atomic<std::size_t> done = 0;
  for_each_in_parallel(runs, [&](std::size_t run) {
    progress.report(done++, runs);
    Random random(run + 1);
    const SimulatedWalk walk = simulate_walk(scenario, camera, options, random);
    Progress unwatched;
    const Track result = track(walk.sequence, options, unwatched);
    for (std::size_t index = 0;
         index < epochs && !is_wrong(result.epochs[index].best, walk.true_landmarks[index]); ++index) {
      const TrackedEpoch& epoch = result.epochs[index];
      squares_m2[run].emplace_back((epoch.pose.position_m - walk.true_poses[index].position_m).cwiseAbs2(),
                                   epoch.sigma_position_m().cwiseAbs2());
    }
  });
  WalkTrials trials{.runs = runs};
  for (std::size_t index = 0; index < epochs; ++index) {
    Eigen::Vector3d errors_m2 = Eigen::Vector3d::Zero();
    Eigen::Vector3d variances_m2 = Eigen::Vector3d::Zero();
    trials.wrong_runs = 0;
    for (const auto& own : squares_m2) {
      if (index < own.size()) {
        errors_m2 += own[index].first;
        variances_m2 += own[index].second;
      } else {
        ++trials.wrong_runs;
      }
    }
    trials.rms_error_m.emplace_back((errors_m2 / (runs - trials.wrong_runs)).cwiseSqrt());
    trials.rms_sigma_m.emplace_back((variances_m2 / (runs - trials.wrong_runs)).cwiseSqrt());
  }
  return trials;
}

}  // namespace backsight
