#include "engine/resection/camera_fault.h"

#include <algorithm>

#include "engine/adjustment/block_tests.h"
#include "engine/adjustment/data_snooping.h"
#include "engine/adjustment/widened_blocks.h"
#include "engine/stats/distributions.h"

namespace backsight {
namespace {

/// The marks of a resection with lens terms and a shift of the principal point as further unknowns.
/// The shift follows the resection's state and unknowns.
class FreeCameraModel final : public AdjustmentModel {
 public:
  FreeCameraModel(const ResectionModel& given, LensRefinement lens_terms)
      : resection_(given.camera(), {given.sightings().begin(), given.sightings().end()},
                   refining(given.options(), lens_terms)) {}

  void linearise(const Eigen::VectorXd& state, std::vector<ObservationBlock>& blocks) const override {
    resection_.linearise(state.head(state.size() - 2), narrow_blocks_);
    blocks.resize(narrow_blocks_.size());
    detail::copy_widened(narrow_blocks_, 2, blocks);
    for (ObservationBlock& block : blocks) {
      if (!block.is_prior) {
        block.jacobian.rightCols<2>().setIdentity();
        block.residual -= state.tail<2>();
      }
    }
  }

  [[nodiscard]] Eigen::VectorXd moved(const Eigen::VectorXd& state,
                                      const Eigen::VectorXd& step) const override {
    Eigen::VectorXd next(state.size());
    next << resection_.moved(state.head(state.size() - 2), step.head(step.size() - 2)),
        state.tail<2>() + step.tail<2>();
    return next;
  }

  [[nodiscard]] Fit adjusted(const Eigen::VectorXd& state, const BlockWeights& weights) const {
    Fit fit = start_fit(*this, state);
    fit.weights = weights;
    return fit_least_squares(*this, std::move(fit), 0.3);
  }

 private:
  static ResectionOptions refining(ResectionOptions options, LensRefinement lens_terms) {
    options.refine = lens_terms;
    return options;
  }

  ResectionModel resection_;
  mutable std::vector<ObservationBlock> narrow_blocks_;  // Kept, so that no step allocates.
};

NormalEquations normals_with_free_camera(const ResectionModel& model, const Eigen::VectorXd& start,
                                         const BlockWeights& weights) {
  Eigen::VectorXd state = Eigen::VectorXd::Zero(start.size() + 2);
  state.head(start.size()) = start;
  // Freed from the start, k1 leads into false minima.
  state = FreeCameraModel(model, LensRefinement::focal).adjusted(state, weights).state;
  return FreeCameraModel(model, LensRefinement::focal_and_k1).adjusted(state, weights).normals;
}

/// With less, a free camera fits any marks.
constexpr int kLeastFreeRedundancy = 4;

}  // namespace

std::optional<Fit> readmit_for_camera_fault(const ResectionModel& model, const Fit& fit) {
  std::vector<std::size_t> rejected;
  for (std::size_t mark = 0; mark < model.sightings().size(); ++mark) {
    if (model.sightings()[mark].use == MarkUse::automatic && is_left_out(fit.weights[mark]) &&
        fit.blocks[mark].residual.allFinite()) {
      rejected.push_back(mark);
    }
  }
  const TestLevels& levels = model.options().levels;
  const auto quality =
      rejected.empty() ? std::nullopt : analyse_tests(fit.blocks, fit.weights, thresholds_for(levels));
  if (!quality) {
    return std::nullopt;
  }
  const auto test_of = [&](std::size_t mark) { return quality->blocks[mark].test; };
  std::ranges::sort(rejected, {}, [&](std::size_t mark) { return test_of(mark).statistic; });

  // Real blunders may hide among the victims of the camera, so also stop before each wide gap.
  constexpr double kWideGap = 25;

  double to_beat = misfit_cost(fit.normals.square_sum, fit.normals.redundancy);
  std::optional<Fit> best;
  BlockWeights weights = fit.weights;
  for (std::size_t rank = 0; rank < rejected.size(); ++rank) {
    const std::size_t mark = rejected[rank];
    weights[mark].setOnes();
    to_beat += fault_cost(test_of(mark));
    if (rank + 1 < rejected.size() &&
        test_of(rejected[rank + 1]).statistic < kWideGap * test_of(mark).statistic) {
      continue;
    }
    const NormalEquations freed = normals_with_free_camera(model, fit.state, weights);
    const double freed_cost = misfit_cost(freed.square_sum, freed.redundancy);
    if (freed.redundancy < kLeastFreeRedundancy || freed_cost >= to_beat) {
      continue;
    }
    Fit together = fit;
    together.weights = weights;
    together = fit_least_squares(model, std::move(together));
    const int terms = together.normals.redundancy - freed.redundancy;
    const double cost = freed_cost + fault_cost({.statistic = together.normals.square_sum - freed.square_sum,
                                                 .critical = chi_square_critical(terms, levels.alpha),
                                                 .degrees_of_freedom = terms});
    const double noise_cost = misfit_cost(together.normals.square_sum, together.normals.redundancy);
    if (cost < std::min(to_beat, noise_cost) && together.status == FitStatus::converged) {
      to_beat = cost;
      best = std::move(together);
    }
  }
  return best;
}

}  // namespace backsight
