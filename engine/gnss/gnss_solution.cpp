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

void leave_out_rejected(RangeEquations& equations, const EpochSolution& single_point) {
  for (RangeRow& row : equations.rows) {
    if (row.kind == RowKind::code && single_point.satellites[row.range].status == RangeStatus::rejected) {
      row.is_used = false;
    }
  }
}

/// `epoch` comes as the single point, whose position and rejections start the filter's.
RangeEquations filter_epoch(RangeFilter& filter, const RangeModel& model, EpochSolution& epoch,
                            std::optional<Eigen::Vector3d> origin_ecef_m = std::nullopt) {
  if (const auto& static_ecef_m = filter.static_position_ecef_m(); static_ecef_m || epoch.has_position()) {
    origin_ecef_m = static_ecef_m.value_or(epoch.marker_ecef_m);
  }
  if (!origin_ecef_m) {
    filter.pass_over(model.unplaced_ranges());
    return {};
  }
  RangeEquations equations = filter.predict(model.time(), *origin_ecef_m, model.ranges_at(*origin_ecef_m));
  leave_out_rejected(equations, epoch);
  EpochSolution filtered = filter.correct(equations);
  // Where neither holds, the filter's memory is of bad epochs and adds nothing.
  if (filtered.status != EpochStatus::failed || epoch.status != EpochStatus::failed) {
    epoch = std::move(filtered);
  }
  return equations;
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

LastEpoch solve_up_to(const Observations& observations, const Products& products, const GnssOptions& options,
                      std::size_t first, std::size_t last, const Eigen::Vector3d& guess_ecef_m,
                      Progress& progress) {
  validate(options);
  const TestThresholds thresholds = thresholds_for(options.levels);
  RangeFilter filter(options);
  LastEpoch result;
  for (std::size_t index = first; index <= last; ++index) {
    progress.report(index - first, last - first);
    const RangeModel model(observations, index, products, options);
    EpochSolution epoch = solve_single_point(model, thresholds);
    if (options.mode == GnssMode::ppp || options.is_static) {
      result.equations =
          filter_epoch(filter, model, epoch, index == last ? std::optional(guess_ecef_m) : std::nullopt);
    } else {
      const Eigen::Vector3d origin_ecef_m = epoch.has_position() ? epoch.marker_ecef_m : guess_ecef_m;
      result.equations = single_epoch_equations(model.time(), origin_ecef_m, model.ranges_at(origin_ecef_m));
      leave_out_rejected(result.equations, epoch);
    }
    result.failed_epochs += index < last && epoch.status == EpochStatus::failed ? 1 : 0;
  }
  return result;
}

}  // namespace backsight
