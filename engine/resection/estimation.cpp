#include "engine/resection/estimation.h"

#include <algorithm>
#include <cmath>
#include <string>
#include <utility>

#include "engine/adjustment/data_snooping.h"
#include "engine/adjustment/robust_weights.h"
#include "engine/base/error.h"
#include "engine/resection/camera_fault.h"
#include "engine/resection/competing_poses.h"
#include "engine/resection/consensus.h"

namespace backsight {
namespace {

[[noreturn]] void refuse_rank_defect(const ResectionModel& model, const Fit& fit) {
  std::vector<Phrase> undetermined;
  for (const Eigen::Index index : undetermined_unknowns(fit.normals.matrix)) {
    undetermined.push_back(words_for(model.unknowns()[static_cast<std::size_t>(index)]));
  }
  throw UnsolvableError(listing(make_message(MessageCode::rank_defect, ""), undetermined));
}

/// The covariance of a fit that can be trusted. Throws UnsolvableError for any other.
Eigen::MatrixXd checked_covariance(const ResectionModel& model, const Fit& fit) {
  if (fit.status == FitStatus::not_computable) {
    std::vector<std::string> ids;
    for (std::size_t i = 0; i < model.sightings().size(); ++i) {
      if (!is_left_out(fit.weights[i]) && !fit.blocks[i].residual.allFinite()) {
        ids.push_back(model.sightings()[i].id);
      }
    }
    throw UnsolvableError(make_message(MessageCode::landmark_behind_camera, join_names(ids)).about(ids));
  }
  // Without redundancy a real solution fits exactly. A minimum that does not is singular only as a
  // consequence.
  if (fit.normals.redundancy == 0 && fit.normals.square_sum > 1e-2) {
    throw UnsolvableError(make_message(MessageCode::no_pose_found));
  }
  auto covariance = covariance_of_unknowns(fit.normals.matrix);
  if (!covariance) {
    refuse_rank_defect(model, fit);
  }
  if (fit.status != FitStatus::converged) {
    throw UnsolvableError(make_message(MessageCode::not_converged));
  }
  return std::move(*covariance);
}

Quality checked_quality(const ResectionModel& model, const Fit& fit) {
  auto quality = analyse_quality(fit.blocks, fit.weights, thresholds_for(model.options().levels));
  if (!quality) {
    refuse_rank_defect(model, fit);
  }
  return std::move(*quality);
}

Fit fit_at_consensus(const ResectionModel& model, const Consensus& consensus) {
  Fit fit = start_fit(model, ResectionModel::state_of(consensus.pose, consensus.camera));
  for (std::size_t i = 0; i < model.sightings().size(); ++i) {
    if (model.sightings()[i].use == MarkUse::excluded) {
      fit.weights[i].setZero();
    }
  }
  return fit;
}

/// Huber iteration on the consensus marks, then data snooping from those that it fits well.
HuberFit fit_without_blunders(const ResectionModel& model, const Consensus& consensus) {
  const std::span<const Sighting> sightings = model.sightings();
  std::vector<std::size_t> rejectable;
  Fit start = fit_at_consensus(model, consensus);
  const BlockWeights given_weights = start.weights;
  for (std::size_t i = 0; i < sightings.size(); ++i) {
    start.weights[i].setZero();
    if (sightings[i].use == MarkUse::automatic) {
      rejectable.push_back(i);
    }
  }
  for (const std::size_t i : consensus.agreeing) {
    start.weights[i].setConstant(start.blocks[i].residual.allFinite() ? 1 : 0);
  }
  HuberFit huber =
      fit_huber(model, std::move(start), {.least_scale = 1, .stop_sigmas = 0.3, .max_iterations = 10});

  const TestThresholds thresholds = thresholds_for(model.options().levels);
  const double limit = thresholds.critical(2) * square(std::max(1.0, robust_scale(huber.fit)));
  Fit& fit = huber.fit;
  fit.weights = given_weights;
  for (const std::size_t i : rejectable) {
    const ObservationBlock& block = fit.blocks[i];
    fit.weights[i].setConstant(
        block.residual.cwiseAbs2().cwiseQuotient(block.covariance.diagonal()).sum() < limit ? 1 : 0);
  }
  fit = reject_outliers(model, std::move(fit), rejectable, thresholds);
  if (auto readmitted =
          fit.status == FitStatus::converged ? readmit_for_camera_fault(model, fit) : std::nullopt) {
    fit = std::move(*readmitted);
  }
  return huber;
}

HuberFit fit_with_robust_weights(const ResectionModel& model, Fit fit) {
  const Estimator estimator = model.options().estimator;
  if (estimator != Estimator::hirls) {
    fit.weights = redundancy_weights(fit, checked_quality(model, fit));
    fit = fit_least_squares(model, std::move(fit));
  }
  if (estimator == Estimator::rls || fit.normals.redundancy == 0) {
    return {.fit = std::move(fit)};
  }
  return fit_huber(model, std::move(fit),
                   {.update = estimator == Estimator::whirls ? HuberUpdate::cumulative : HuberUpdate::fresh});
}

}  // namespace

Estimate estimate_pose(const ResectionModel& model) {
  const auto consensus = find_consensus(model.camera(), model.sightings(), model.options());
  if (!consensus) {
    throw UnsolvableError(make_message(MessageCode::no_pose_found));
  }
  const Estimator estimator = model.options().estimator;
  HuberFit result = estimator == Estimator::automatic
                        ? fit_without_blunders(model, *consensus)
                        : HuberFit{.fit = fit_least_squares(model, fit_at_consensus(model, *consensus))};
  CompetingPoses competing = compare_with_rivals(model, std::move(result.fit));
  result.fit = std::move(competing.chosen);
  if (estimator != Estimator::automatic && estimator != Estimator::ls &&
      result.fit.status == FitStatus::converged) {
    result = fit_with_robust_weights(model, std::move(result.fit));
  }

  Estimate estimate{.covariance = checked_covariance(model, result.fit),
                    .weights_by_iteration = std::move(result.weights_by_iteration),
                    .alternatives = std::move(competing.alternatives)};
  if (estimator == Estimator::rls) {
    estimate.covariance = propagated_covariance(result.fit, estimate.covariance);
  }
  estimate.quality = checked_quality(model, result.fit);
  estimate.fit = std::move(result.fit);
  return estimate;
}

}  // namespace backsight
