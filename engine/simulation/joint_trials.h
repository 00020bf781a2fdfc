#pragma once

#include <cstdint>

#include "engine/base/progress.h"
#include "engine/integration/joint_solution.h"

namespace backsight {

struct TrialSummary {
  std::size_t runs = 0;
  std::size_t unsolved = 0;
  Eigen::Vector3d predicted_sigma_m = Eigen::Vector3d::Zero();
  // Of least squares, in runs without faults:
  Eigen::Vector3d observed_rms_m = Eigen::Vector3d::Zero();
  double coverage = kUndefined;  ///< Of the 95% ellipsoid.
  double false_alarm_rate = kUndefined;
  /// Of the w test, for a bias of MDB size in one coordinate or code.
  double detection_rate = kUndefined;
  // With faults at the stated probability, and their rejection:
  std::size_t runs_with_faults = 0;
  std::size_t runs_with_protection = 0;
  double horizontal_excess_rate = 0;  ///< Of all runs: the error is beyond the protection level.
  double vertical_excess_rate = 0;
};

/// Takes the solution for the truth, and solves again and again with noise as the sigmas state it.
/// Throws Cancelled.
[[nodiscard]] TrialSummary run_trials(const JointProblem& problem, const JointSolution& solution,
                                      std::size_t runs, Progress& progress, std::uint64_t seed = 1);

}  // namespace backsight
