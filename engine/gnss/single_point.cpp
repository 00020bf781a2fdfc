#include "engine/gnss/single_point.h"

#include <algorithm>

#include "engine/adjustment/data_snooping.h"

namespace backsight {
namespace {

/// Within this distance of their origin the equations are linear to millimetres.
constexpr double kLinearReachM = 100;
constexpr int kMostOrigins = 8;

std::optional<RangeAnalysis> analyse_without_faults(RangeEquations& equations,
                                                    const TestThresholds& thresholds) {
  auto analysis = analyse_ranges(equations, thresholds);
  std::vector<std::size_t> rejectable;
  bool is_suspect = false;
  for (std::size_t row = 0; analysis && row < equations.rows.size(); ++row) {
    if (equations.rows[row].is_used) {
      rejectable.push_back(row);
      is_suspect = is_suspect || analysis->quality.blocks[row].test.failed();
    }
  }
  if (!analysis || !is_suspect) {
    return analysis;
  }
  const RangeAdjustment model(equations);
  Fit fit = start_fit(model, analysis->state);
  equations.leave_out_unused(fit.weights);
  fit = reject_outliers(model, std::move(fit), rejectable, thresholds);
  for (const std::size_t row : rejectable) {
    equations.rows[row].is_used = !is_left_out(fit.weights[row]);
  }
  return analyse_ranges(equations, thresholds);
}

EpochSolution without_place(const RangeModel& model) {
  return summarise_epoch({.time = model.time(), .ranges = model.unplaced_ranges()}, std::nullopt);
}

bool is_near_the_earth(const Eigen::Vector3d& ecef_m) {
  return ecef_m.norm() > 6.2e6 && ecef_m.norm() < 8e6;
}

}  // namespace

EpochSolution solve_single_point(const RangeModel& model, const TestThresholds& thresholds) {
  const auto rough_ecef_m = model.rough_position_ecef_m();
  if (!rough_ecef_m) {
    return without_place(model);
  }
  Eigen::Vector3d origin_ecef_m = *rough_ecef_m;
  for (int count = 0; count < kMostOrigins && is_near_the_earth(origin_ecef_m); ++count) {
    RangeEquations equations =
        single_epoch_equations(model.time(), origin_ecef_m, model.ranges_at(origin_ecef_m));
    EpochSolution epoch = summarise_epoch(equations, analyse_without_faults(equations, thresholds));
    if (!epoch.has_position() || (epoch.marker_ecef_m - origin_ecef_m).norm() < kLinearReachM) {
      return epoch;
    }
    origin_ecef_m = epoch.marker_ecef_m;
  }
  EpochSolution epoch = without_place(model);
  epoch.status = EpochStatus::no_fit;
  return epoch;
}

}  // namespace backsight
