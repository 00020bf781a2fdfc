#include "engine/integration/joint_fit.h"

#include <algorithm>
#include <set>

#include "engine/adjustment/data_snooping.h"
#include "engine/base/error.h"
#include "engine/integration/joint_starts.h"
#include "engine/stats/distributions.h"

namespace backsight {
namespace {

struct Analysed {
  Fit fit;
  Quality quality;
  double cost = 0;
};

class JointFitter {
 public:
  JointFitter(const JointModel& model, const Resection* resection)
      : model_(&model), resection_(resection), thresholds_(thresholds_for(problem().options.levels)) {
    for (std::size_t mark = 0; mark < model.marks(); ++mark) {
      if (problem().sightings[mark].use == MarkUse::automatic) {
        rejectable_.push_back(mark);
      }
    }
    for (std::size_t block = model.first_range_block(); const RangeRow& row : model.ranges().rows) {
      if (row.kind == RowKind::code ? model.ranges().ranges[row.range].status == RangeStatus::used
                                    : row.kind == RowKind::phase && row.is_used) {
        rejectable_.push_back(block);
      }
      ++block;
    }
  }

  [[nodiscard]] JointFit run() const {
    const std::vector<Fit> minima = minima_by_square_sum();
    std::optional<Analysed> tied = settle(*model_, minima.front());
    if (!tied) {
      refuse_rank_defect(minima.front());
    }
    JointFit result{.rejectable = rejectable_, .alternatives = rivals_of(minima, tied->quality)};
    // Freeing the shift between the sensors tells a wrong datum from faulty observations.
    double least_cost = tied->cost;
    for (const Eigen::Index axes : {1, 3}) {
      const bool has_both = model_->vision() != nullptr && !model_->ranges().rows.empty();
      if (has_both && axes > model_->free_axes()) {
        try_shift(axes, minima.front(), least_cost, *tied, result.mismatch_m);
      }
    }
    result.fit = std::move(tied->fit);
    result.quality = std::move(tied->quality);
    return result;
  }

 private:
  [[nodiscard]] const JointProblem& problem() const { return model_->problem(); }
  [[nodiscard]] bool rejects() const { return problem().options.estimator != Estimator::ls; }

  [[nodiscard]] std::vector<Pose> starts() const {
    if (problem().start || model_->vision() == nullptr) {
      return {problem().start.value_or(Pose())};
    }
    if (resection_ == nullptr) {
      return joint_starts(problem());
    }
    std::vector<Pose> poses{resection_->pose};
    std::ranges::transform(resection_->alternatives, std::back_inserter(poses), &AlternativePose::pose);
    return poses;
  }

  [[nodiscard]] Fit first_fit(const Pose& pose) const {
    Fit fit = start_fit(
        *model_, model_->state_of(pose, resection_ != nullptr ? resection_->camera : problem().camera));
    for (std::size_t mark = 0; mark < model_->marks(); ++mark) {
      const bool is_doubted = resection_ != nullptr && resection_->sightings[mark].status != MarkStatus::used;
      fit.weights[mark].setConstant(is_doubted || problem().sightings[mark].use == MarkUse::excluded ? 0 : 1);
    }
    model_->ranges().leave_out_unused(std::span(fit.weights).subspan(model_->first_range_block()));
    for (const std::size_t block : rejectable_) {
      if (!rejects()) {
        fit.weights[block].setOnes();
      }
    }
    return fit;
  }

  /// Never empty.
  [[nodiscard]] std::vector<Fit> minima_by_square_sum() const {
    std::vector<Fit> minima;
    std::optional<Fit> singular;
    for (const Pose& pose : starts()) {
      Fit fit = fit_least_squares(*model_, first_fit(pose));
      // Without redundancy a real solution fits exactly.
      if (fit.status != FitStatus::converged ||
          (fit.normals.redundancy == 0 && fit.normals.square_sum > 1e-2)) {
        continue;
      }
      if (covariance_of_unknowns(fit.normals.matrix)) {
        minima.push_back(std::move(fit));
      } else {
        singular = std::move(fit);
      }
    }
    if (minima.empty() && singular) {
      refuse_rank_defect(*singular);
    }
    if (minima.empty()) {
      throw UnsolvableError(make_message(MessageCode::no_joint_pose));
    }
    // Among exact fits the one nearest to the landmarks comes first.
    const auto rank = [](const Fit& fit) {
      return std::pair(std::round(100 * fit.normals.square_sum), fit.state.head<3>().norm());
    };
    std::ranges::stable_sort(minima, {}, rank);
    return minima;
  }

  [[nodiscard]] std::vector<AlternativePose> rivals_of(const std::vector<Fit>& minima,
                                                       const Quality& quality) const {
    const double apart_m = 0.1 * std::sqrt(quality.covariance.diagonal().head<3>().sum());
    std::vector<AlternativePose> found;
    for (const Fit& fit : minima) {
      const auto is_same = [&](const AlternativePose& known) {
        return (known.pose.position_m - fit.state.head<3>()).norm() < apart_m;
      };
      if (fit.normals.square_sum < minima.front().normals.square_sum + thresholds_.critical(1) &&
          std::ranges::none_of(found, is_same)) {
        found.push_back({ResectionModel::pose_at(fit.state), fit.normals.square_sum});
      }
    }
    found.erase(found.begin());
    return found;
  }

  [[nodiscard]] std::optional<Analysed> analysed(Fit fit) const {
    auto quality = fit.status == FitStatus::converged ? analyse_quality(fit.blocks, fit.weights, thresholds_)
                                                      : std::nullopt;
    if (!quality) {
      return std::nullopt;
    }
    double cost =
        quality->redundancy > 0 ? misfit_cost(quality->global_test.statistic, quality->redundancy) : 0;
    for (const std::size_t block : rejectable_) {
      cost += is_left_out(fit.weights[block]) ? fault_cost(quality->blocks[block].test) : 0;
    }
    return Analysed{std::move(fit), std::move(*quality), cost};
  }

  /// `fit` has converged.
  [[nodiscard]] std::optional<Analysed> settle(const JointModel& model, Fit fit) const {
    auto plain = analysed(std::move(fit));
    const auto is_in_doubt = [&](const Analysed& own) {
      return std::ranges::any_of(rejectable_, [&](std::size_t block) {
        return is_left_out(own.fit.weights[block]) != own.quality.blocks[block].test.failed();
      });
    };
    return plain && rejects() && is_in_doubt(*plain)
               ? analysed(reject_outliers(model, plain->fit, rejectable_, thresholds_))
               : plain;
  }

  void try_shift(Eigen::Index axes, const Fit& first, double& least_cost, Analysed& tied,
                 std::optional<Eigen::Vector3d>& mismatch_m) const {
    const auto tested = static_cast<int>(axes - model_->free_axes());
    if (least_cost <= thresholds_.critical(tested)) {
      return;  // Assuming any shift costs more.
    }
    const JointModel freed(problem(), axes);
    Fit fit = start_fit(
        freed, resection_ != nullptr ? freed.state_of(resection_->pose, resection_->camera) : first.state);
    fit.weights = first.weights;
    const auto free = settle(freed, fit_least_squares(freed, std::move(fit), kRoughStepSigmas));
    if (!free) {
      return;
    }
    const Eigen::Index at = freed.first_shift_unknown();
    const Eigen::VectorXd shift_m = freed.shift_at_m(free->fit.state).segment(3 - axes, tested);
    const auto weighted =
        solve_positive_definite(free->quality.covariance.block(at, at, tested, tested), shift_m);
    const HypothesisTest test{weighted ? shift_m.dot(*weighted) : 0, thresholds_.critical(tested), tested};
    if (!test.failed() || free->cost + fault_cost(test) >= least_cost) {
      return;
    }
    least_cost = free->cost + fault_cost(test);
    mismatch_m = freed.shift_at_m(free->fit.state);
    // No observation is blamed for the shift.
    Fit kept = first;
    kept.weights = free->fit.weights;
    if (auto all = analysed(fit_least_squares(*model_, std::move(kept)))) {
      tied = std::move(*all);
    }
  }

  [[noreturn]] void refuse_rank_defect(const Fit& fit) const {
    std::set<std::string> named;
    std::vector<Phrase> undetermined;
    for (const Eigen::Index unknown : undetermined_unknowns(fit.normals.matrix)) {
      if (named.insert(model_->name_of_unknown(unknown)).second) {
        undetermined.push_back(model_->words_for_unknown(unknown));
      }
    }
    throw UnsolvableError(listing(make_message(MessageCode::rank_defect, ""), undetermined));
  }

  const JointModel* model_;
  const Resection* resection_;
  TestThresholds thresholds_;
  std::vector<std::size_t> rejectable_;
};

}  // namespace

JointFit fit_jointly(const JointModel& model, const Resection* resection) {
  return JointFitter(model, resection).run();
}

}  // namespace backsight
