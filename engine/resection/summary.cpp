#include "engine/resection/summary.h"

#include <cmath>

namespace backsight {
namespace {

Dop dilution_of_precision(const Resection& resection, const Fit& fit) {
  const Eigen::Index unknowns = std::ssize(resection.unknowns);
  Eigen::MatrixXd geometry = Eigen::MatrixXd::Zero(unknowns, unknowns);
  for (std::size_t i = 0; i < resection.sightings.size(); ++i) {
    if (resection.sightings[i].status == MarkStatus::used) {
      const auto jacobian = fit.blocks[i].jacobian.topLeftCorner<2, Eigen::Dynamic>(2, unknowns);
      for (Eigen::Index column = 0; column < unknowns; ++column) {
        for (Eigen::Index row = column; row < unknowns; ++row) {
          geometry(row, column) += jacobian.col(row).dot(jacobian.col(column));
        }
      }
    }
  }
  const auto cofactors = covariance_of_unknowns(geometry.selfadjointView<Eigen::Lower>());
  if (!cofactors) {
    return {.position_m_per_px = kInfinity, .attitude_rad_per_px = kInfinity};
  }
  const Eigen::Index rotations = resection.unknowns[3] == Unknown::rotation_x ? 3 : 1;
  return {.position_m_per_px = std::sqrt(cofactors->diagonal().head<3>().sum()),
          .attitude_rad_per_px = std::sqrt(cofactors->diagonal().segment(3, rotations).sum())};
}

MarkStatus status_of(const Sighting& sighting, const BlockVector& weight) {
  if (sighting.use == MarkUse::excluded) {
    return MarkStatus::excluded;
  }
  return is_left_out(weight) ? MarkStatus::rejected : MarkStatus::used;
}

}  // namespace

Resection summarise(const ResectionModel& model, const Estimate& estimate) {
  const Fit& fit = estimate.fit;
  Resection resection{.pose = ResectionModel::pose_at(fit.state),
                      .camera = model.camera_at(fit.state),
                      .unknowns = camera_unknowns(model.options()),
                      .redundancy = estimate.quality.redundancy,
                      .variance_factor = estimate.quality.variance_factor,
                      .global_test = estimate.quality.global_test,
                      .weights_by_iteration = estimate.weights_by_iteration,
                      .alternatives = estimate.alternatives};
  const Eigen::Index unknowns = std::ssize(resection.unknowns);
  resection.covariance = estimate.covariance.topLeftCorner(unknowns, unknowns);
  resection.condition_number = condition_number(resection.covariance);

  double square_sum_px2 = 0;
  resection.sightings.reserve(model.sightings().size());
  for (std::size_t i = 0; i < model.sightings().size(); ++i) {
    const SightingResult& result = resection.sightings.emplace_back(SightingResult{
        .status = status_of(model.sightings()[i], fit.weights[i]),
        .residual_px = fit.blocks[i].residual,
        .weight = fit.weights[i],
        .quality = estimate.quality.blocks[i],
        .landmark_m = is_left_out(fit.weights[i]) ? model.sightings()[i].landmark_m
                                                  : model.landmark_at(fit.state, i, fit.weights[i])});
    if (result.status == MarkStatus::used) {
      square_sum_px2 += result.residual_px.squaredNorm();
    }
  }
  resection.rms_px = std::sqrt(square_sum_px2 / static_cast<double>(2 * resection.count(MarkStatus::used)));
  resection.dop = dilution_of_precision(resection, fit);
  return resection;
}

}  // namespace backsight
