#include "engine/gnss/gnss_solution.h"

#include <algorithm>
#include <atomic>

#include "engine/base/parallel.h"
#include "engine/gnss/gnss_findings.h"
#include "engine/gnss/range_filter.h"
#include "engine/gnss/single_point.h"

namespace backsight {
namespace {

constexpr std::size_t kEpochsPerJob = 120;
/// The filter takes about this many times as long as the single points that start it.
constexpr std::size_t kFilterEffort = 15;

/// `epoch` comes as the single point, whose position and rejections start the filter's.
void filter_epoch(RangeFilter& filter, const RangeModel& model, EpochSolution& epoch) {
  const auto& static_ecef_m = filter.static_position_ecef_m();
  if (!static_ecef_m && !epoch.has_position()) {
    filter.pass_over(model.unplaced_ranges());
    return;
  }
  const Eigen::Vector3d origin_ecef_m = static_ecef_m.value_or(epoch.marker_ecef_m);
  RangeEquations equations = filter.predict(model.time(), origin_ecef_m, model.ranges_at(origin_ecef_m));
  for (RangeRow& row : equations.rows) {
    if (row.kind == RowKind::code && epoch.satellites[row.range].status == RangeStatus::rejected) {
      row.is_used = false;
    }
  }
  EpochSolution filtered = filter.correct(std::move(equations));
  // Where neither holds, the filter's memory is of bad epochs and adds nothing.
  if (filtered.status != EpochStatus::failed || epoch.status != EpochStatus::failed) {
    epoch = std::move(filtered);
  }
}

/// Reflections last, and now and then they agree with a wrong position.
void doubt_passes_among_failures(std::vector<EpochSolution>& epochs) {
  constexpr double kReachS = 60;
  std::size_t first = 0;
  std::size_t end = 0;
  std::size_t failures = 0;
  for (EpochSolution& epoch : epochs) {
    for (; end < epochs.size() && epochs[end].time - epoch.time <= kReachS; ++end) {
      failures += epochs[end].status == EpochStatus::failed ? 1 : 0;
    }
    for (; epoch.time - epochs[first].time > kReachS; ++first) {
      failures -= epochs[first].status == EpochStatus::failed ? 1 : 0;
    }
    if (epoch.status < EpochStatus::doubtful && 2 * failures > end - first) {
      epoch.status = EpochStatus::doubtful;
    }
  }
}

}  // namespace

std::size_t GnssSolution::count(EpochStatus status) const {
  return static_cast<std::size_t>(std::ranges::count(epochs, status, &EpochSolution::status));
}

std::size_t GnssSolution::solved_count() const {
  return static_cast<std::size_t>(std::ranges::count_if(epochs, &EpochSolution::has_position));
}

GnssSolution solve_gnss(const Observations& observations, const Products& products,
                        const GnssOptions& options, Progress& progress) {
  validate(options);
  const std::size_t count = observations.epochs.size();
  const bool is_filtered = options.mode == GnssMode::ppp || options.is_static;
  const std::size_t effort = count * (is_filtered ? 1 + kFilterEffort : 1);
  const TestThresholds thresholds = thresholds_for(options.levels);
  GnssSolution solution{.epochs = std::vector<EpochSolution>(count)};
  std::atomic<std::size_t> done = 0;
  for_each_in_parallel((count + kEpochsPerJob - 1) / kEpochsPerJob, [&](std::size_t job) {
    progress.report(done.fetch_add(kEpochsPerJob), effort);
    for (std::size_t epoch = job * kEpochsPerJob; epoch < std::min(count, (job + 1) * kEpochsPerJob);
         ++epoch) {
      solution.epochs[epoch] =
          solve_single_point(RangeModel(observations, epoch, products, options), thresholds);
    }
  });
  RangeFilter filter(options);
  for (std::size_t epoch = 0; is_filtered && epoch < count; ++epoch) {
    progress.report(count + kFilterEffort * epoch, effort);
    if (epoch > 0 && observations.epochs[epoch].setup != observations.epochs[epoch - 1].setup) {
      filter.forget_position();
    }
    filter_epoch(filter, RangeModel(observations, epoch, products, options), solution.epochs[epoch]);
  }
  doubt_passes_among_failures(solution.epochs);
  solution.messages = gnss_findings(observations, products, options, solution);
  return solution;
}

}  // namespace backsight
