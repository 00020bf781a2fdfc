#pragma once

#include "engine/simulation/random_scene.h"
#include "engine/tracking/tracker.h"

namespace backsight {

/// The association paper's scene. It gives no geometry: this is a walk of 0.5 m an epoch, 4 m from the wall.
[[nodiscard]] TrackingScenario paper_scenario();

struct SimulatedWalk {
  Sequence sequence;
  std::vector<Pose> true_poses;
  std::vector<std::vector<std::size_t>>
      true_landmarks;  ///< Of each frame's detections, which come in a random order.
};

/// With the pixel noise and the start's error that the options state. Throws InputError.
[[nodiscard]] SimulatedWalk simulate_walk(const TrackingScenario& scenario, const Camera& camera,
                                          const TrackingOptions& options, Random& random);

/// Whether a detection was given a landmark that is not its own.
[[nodiscard]] bool is_wrong(const Hypothesis& hypothesis, const std::vector<std::size_t>& true_landmarks);

struct WalkTrials {
  std::size_t runs = 0;
  std::size_t wrong_runs = 0;  ///< They count towards the errors up to their first wrong association.
  std::vector<Eigen::Vector3d> rms_error_m;  ///< For each epoch.
  std::vector<Eigen::Vector3d> rms_sigma_m;
};

/// Throws InputError or Cancelled.
[[nodiscard]] WalkTrials run_walk_trials(const TrackingScenario& scenario, const Camera& camera,
                                         const TrackingOptions& options, std::size_t runs,
                                         Progress& progress);

}  // namespace backsight
