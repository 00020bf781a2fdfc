#include "engine/adjustment/data_snooping.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>
#include <utility>

#include "engine/adjustment/block_tests.h"
#include "engine/stats/distributions.h"

namespace backsight {
namespace {

constexpr double kWrongSigmaCost = 8;  // Odds of about 1 to 50 on a given wrong sigma.
constexpr double kSeparationCost = 6;  // Odds of 20 to 1 tell two suspects apart.

/// What is left must still be checked, or any block could be blamed.
constexpr int kLeastRedundancy = 2;

/// A block this well checked hardly affects the others' tests, so several can be rejected at once.
constexpr double kIndependentRedundancy = 0.9;

/// A tight subset of poor observations makes the others fail by up to about this factor, by luck alone.
constexpr double kBorderlineFactor = 10;

enum class Scale : std::uint8_t { stated, estimated };

struct Candidate {
  Fit fit;
  Quality quality;
};

/// Critical values that take the variance factor from the blocks other than the tested one.
class StudentisedTest {
 public:
  StudentisedTest(const Quality& quality, const TestLevels& levels)
      : quality_(&quality), alpha_(levels.alpha) {}

  double critical(const HypothesisTest& test, bool in_use) {
    const int dimensions = test.degrees_of_freedom;
    const int others = quality_->redundancy - (in_use ? dimensions : 0);
    if (others < 1) {
      return kInfinity;
    }
    double& quantile = (in_use ? in_use_ : left_out_).at(static_cast<std::size_t>(dimensions));
    if (quantile == 0) {
      quantile = dimensions * fisher_critical(dimensions, others, alpha_);
    }
    const double others_sum = quality_->global_test.statistic - (in_use ? test.statistic : 0);
    return quantile * std::max(1.0, others_sum / others);
  }

 private:
  const Quality* quality_;
  double alpha_;
  std::array<double, kMaxBlockRows + 1> in_use_{};
  std::array<double, kMaxBlockRows + 1> left_out_{};
};

class Snooper {
 public:
  Snooper(const AdjustmentModel& model, std::span<const std::size_t> rejectable,
          const TestThresholds& thresholds)
      : model_(&model), rejectable_(rejectable), thresholds_(thresholds) {}

  [[nodiscard]] std::optional<Candidate> adjust(Fit fit) const {
    fit = fit_least_squares(*model_, std::move(fit), kRoughStepSigmas);
    auto quality = fit.status == FitStatus::converged ? analyse_tests(fit.blocks, fit.weights, thresholds_)
                                                      : std::nullopt;
    if (!quality) {
      return std::nullopt;
    }
    return Candidate{.fit = std::move(fit), .quality = std::move(*quality)};
  }

  /// Rejects and re-admits until no test objects.
  [[nodiscard]] Candidate settle(Candidate current, Scale scale) const {
    // Each block may come back twice, which ends any cycle that nonlinearity could cause.
    std::vector<int> returns_left(current.fit.blocks.size(), 2);
    while (true) {
      const std::vector<double> ratios = test_ratios(current, scale);
      std::vector<std::size_t> changes = to_reject(current, ratios);
      if (changes.empty()) {
        changes = to_readmit(current, ratios, returns_left);
      }
      auto next = changes.empty() ? std::nullopt : adjust(with_sides_changed(current.fit, changes));
      if (!next) {
        return current;
      }
      current = std::move(*next);
    }
  }

  /// With the blocks taken in again that failed only narrowly. Nothing if there are none.
  [[nodiscard]] std::optional<Candidate> widened(const Candidate& current) const {
    const std::vector<double> ratios = test_ratios(current, Scale::estimated);
    std::vector<std::size_t> borderline;
    std::ranges::copy_if(rejectable_, std::back_inserter(borderline), [&](std::size_t block) {
      return is_left_out(current.fit.weights[block]) && ratios[block] < kBorderlineFactor;
    });
    return borderline.empty() ? std::nullopt : adjust(with_sides_changed(current.fit, borderline));
  }

  /// Of explaining the residuals by this choice of blunders.
  [[nodiscard]] double cost(const Candidate& candidate) const {
    const Quality& quality = candidate.quality;
    if (quality.redundancy < kLeastRedundancy && !uses_all(candidate.fit)) {
      return kInfinity;
    }
    double total = misfit_cost(quality.global_test.statistic, quality.redundancy);
    for (const std::size_t block : rejectable_) {
      total += is_left_out(candidate.fit.weights[block]) ? fault_cost(quality.blocks[block].test) : 0;
    }
    return total;
  }

  [[nodiscard]] Fit with_all_computable(Fit fit) const {
    for (const std::size_t block : rejectable_) {
      fit.weights[block].setConstant(fit.blocks[block].residual.allFinite() ? 1 : 0);
    }
    return fit;
  }

 private:
  [[nodiscard]] bool uses_all(const Fit& fit) const {
    return std::ranges::none_of(rejectable_, [&](std::size_t block) {
      return is_left_out(fit.weights[block]) && fit.blocks[block].residual.allFinite();
    });
  }

  static Fit with_sides_changed(Fit fit, std::span<const std::size_t> blocks) {
    for (const std::size_t block : blocks) {
      fit.weights[block].setConstant(is_left_out(fit.weights[block]) ? 1 : 0);
    }
    return fit;
  }

  /// Each rejectable block's statistic over its critical value; NaN without a test.
  [[nodiscard]] std::vector<double> test_ratios(const Candidate& current, Scale scale) const {
    StudentisedTest studentised(current.quality, thresholds_.levels());
    std::vector<double> ratios(current.fit.blocks.size(), kUndefined);
    for (const std::size_t block : rejectable_) {
      const HypothesisTest& test = current.quality.blocks[block].test;
      if (test.exists()) {
        const bool in_use = !is_left_out(current.fit.weights[block]);
        ratios[block] =
            test.statistic /
            (scale == Scale::estimated && test.failed() ? studentised.critical(test, in_use) : test.critical);
      }
    }
    return ratios;
  }

  [[nodiscard]] std::vector<std::size_t> to_reject(const Candidate& current,
                                                   const std::vector<double>& ratios) const {
    std::vector<std::size_t> failing;
    std::ranges::copy_if(rejectable_, std::back_inserter(failing), [&](std::size_t block) {
      return !is_left_out(current.fit.weights[block]) && ratios[block] > 1;
    });
    std::ranges::sort(failing, std::greater{}, [&](std::size_t block) { return ratios[block]; });
    std::vector<std::size_t> rejected;
    Eigen::Index redundancy = current.quality.redundancy;
    for (const std::size_t block : failing) {
      const BlockQuality& quality = current.quality.blocks[block];
      const bool is_independent = quality.least_redundancy > kIndependentRedundancy;
      redundancy -= quality.w.size();
      if (redundancy < kLeastRedundancy || quality.least_redundancy == 0 ||
          (!rejected.empty() && !is_independent)) {
        break;
      }
      rejected.push_back(block);
      if (!is_independent) {
        break;
      }
    }
    return rejected;
  }

  /// All that pass at the stated sigmas. Failing that, the best one that passes at `ratios`, with those
  /// that pass there and are too well checked to sway it.
  [[nodiscard]] std::vector<std::size_t> to_readmit(const Candidate& current,
                                                    const std::vector<double>& ratios,
                                                    std::vector<int>& returns_left) const {
    const bool needs_more = current.quality.redundancy < kLeastRedundancy;
    const auto& blocks = current.quality.blocks;
    std::vector<std::size_t> admitted;
    std::optional<std::size_t> best;
    for (const std::size_t block : rejectable_) {
      const HypothesisTest& test = blocks[block].test;
      if (!is_left_out(current.fit.weights[block]) || returns_left[block] == 0 || !test.exists() ||
          (ratios[block] > 1 && !needs_more)) {
        continue;
      }
      if (!test.failed() || (ratios[block] <= 1 && blocks[block].least_redundancy > kIndependentRedundancy)) {
        admitted.push_back(block);
      } else if (!best || test.statistic < blocks[*best].test.statistic) {
        best = block;
      }
    }
    if (admitted.empty() && best) {
      admitted.push_back(*best);
    }
    for (const std::size_t block : admitted) {
      --returns_left[block];
    }
    return admitted;
  }

  const AdjustmentModel* model_;
  std::span<const std::size_t> rejectable_;
  TestThresholds thresholds_;
};

}  // namespace

double misfit_cost(double square_sum, int redundancy) {
  if (redundancy <= 0) {
    return 0;
  }
  const double variance_factor = std::max(1.0, square_sum / redundancy);
  return std::min(square_sum, redundancy * (1 + std::log(variance_factor)) + kWrongSigmaCost);
}

double fault_cost(const HypothesisTest& test) {
  constexpr double kUncomputableCost = 50;
  return test.exists() ? test.critical +
                             test.degrees_of_freedom * std::log(std::max(1.0, test.statistic / test.critical))
                       : kUncomputableCost;
}

Fit reject_outliers(const AdjustmentModel& model, Fit start, std::span<const std::size_t> rejectable,
                    const TestThresholds& thresholds) {
  const Snooper snooper(model, rejectable, thresholds);
  auto first = snooper.adjust(start);
  if (!first) {
    first = snooper.adjust(snooper.with_all_computable(start));
  }
  if (!first) {
    return fit_least_squares(model, snooper.with_all_computable(std::move(start)));
  }
  Candidate best = snooper.settle(std::move(*first), Scale::estimated);
  const auto consider = [&](Candidate other) {
    if (snooper.cost(other) < snooper.cost(best)) {
      best = std::move(other);
    }
  };
  if (auto wide = snooper.widened(best)) {
    consider(snooper.settle(std::move(*wide), Scale::estimated));
  }
  consider(snooper.settle(best, Scale::stated));
  return fit_least_squares(model, std::move(best.fit));
}

std::vector<std::size_t> inseparable_from(std::size_t suspect, const Fit& fit, const Quality& quality,
                                          const TestThresholds& thresholds) {
  // Two tests can be nearly the same only if the two blocks' redundancies add up to about 1 or less.
  const auto may_be_rival = [&](std::size_t block) {
    return block != suspect && !is_left_out(fit.weights[block]) && !fit.blocks[block].is_prior &&
           quality.blocks[block].least_redundancy + quality.blocks[suspect].least_redundancy < 1.4;
  };
  std::vector<std::size_t> rivals;
  for (std::size_t block = 0; block < fit.blocks.size(); ++block) {
    if (may_be_rival(block)) {
      rivals.push_back(block);
    }
  }
  if (rivals.empty() || !quality.blocks[suspect].test.exists()) {
    return {};
  }
  BlockWeights weights = fit.weights;
  weights[suspect].setOnes();
  const std::optional<Quality> together = analyse_tests(fit.blocks, weights, thresholds);
  if (!together) {
    return {};
  }
  const HypothesisTest& own = together->blocks[suspect].test;
  const int others = together->redundancy - own.degrees_of_freedom;
  const double variance_factor =
      others > 0 ? std::max(1.0, (together->global_test.statistic - own.statistic) / others) : 1;
  std::erase_if(rivals, [&](std::size_t block) {
    const HypothesisTest& test = together->blocks[block].test;
    return !test.failed() || own.statistic - test.statistic > kSeparationCost * variance_factor;
  });
  return rivals;
}

bool stands_out(const HypothesisTest& block_test, bool in_use, const Quality& quality,
                const TestLevels& levels) {
  return block_test.failed() &&
         block_test.statistic > StudentisedTest(quality, levels).critical(block_test, in_use);
}

}  // namespace backsight
