#include "engine/resection/resection.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "engine/base/error.h"
#include "engine/resection/estimation.h"
#include "engine/resection/findings.h"
#include "engine/resection/screening.h"

namespace backsight {
namespace {

Eigen::Vector3d centroid_in_use_m(std::span<const Sighting> sightings) {
  Eigen::Vector3d sum_m = Eigen::Vector3d::Zero();
  int count = 0;
  for (const Sighting& sighting : sightings) {
    if (sighting.use != MarkUse::excluded) {
      sum_m += sighting.landmark_m;
      ++count;
    }
  }
  return sum_m / count;
}

Dop dilution_of_precision(const Resection& resection, const Fit& fit) {
  const Eigen::Index unknowns = std::ssize(resection.unknowns);
  Eigen::MatrixXd geometry = Eigen::MatrixXd::Zero(unknowns, unknowns);
  for (std::size_t i = 0; i < resection.sightings.size(); ++i) {
    if (resection.sightings[i].status == MarkStatus::used) {
      const auto jacobian = fit.blocks[i].jacobian.topLeftCorner<2, Eigen::Dynamic>(2, unknowns);
      geometry += jacobian.transpose().lazyProduct(jacobian);
    }
  }
  const auto cofactors = covariance_of_unknowns(geometry);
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

void shift(Resection& resection, const Eigen::Vector3d& offset_m) {
  resection.pose.position_m += offset_m;
  for (AlternativePose& alternative : resection.alternatives) {
    alternative.pose.position_m += offset_m;
  }
  for (SightingResult& result : resection.sightings) {
    result.landmark_m += offset_m;
  }
}

}  // namespace

Eigen::Matrix3d Resection::rotation_covariance_rad2() const {
  if (unknowns[3] == Unknown::rotation_x) {
    return covariance.block<3, 3>(3, 3);
  }
  return Eigen::Vector3d(0, 0, covariance(3, 3)).asDiagonal();
}

double Resection::sigma_of(Unknown unknown) const {
  const Eigen::Index index = std::ranges::find(unknowns, unknown) - unknowns.begin();
  return index < std::ssize(unknowns) ? std::sqrt(covariance(index, index)) : 0;
}

std::size_t Resection::count(MarkStatus status) const {
  return static_cast<std::size_t>(std::ranges::count(sightings, status, &SightingResult::status));
}

Resection resect(const Camera& camera, std::span<const Sighting> sightings, const ResectionOptions& options) {
  Screening screening = screen(camera, sightings, options);

  const Eigen::Vector3d origin_m = centroid_in_use_m(screening.sightings);
  for (Sighting& sighting : screening.sightings) {
    sighting.landmark_m -= origin_m;
  }
  ResectionOptions centred_options = options;
  if (centred_options.preferred_position_m) {
    *centred_options.preferred_position_m -= origin_m;
  }

  const ResectionModel model(camera, std::move(screening.sightings), centred_options);
  const Estimate estimate = estimate_pose(model);
  Resection resection = summarise(model, estimate);
  resection.warnings = findings(model, estimate, resection);
  resection.warnings.insert(resection.warnings.end(), screening.warnings.begin(), screening.warnings.end());
  shift(resection, origin_m);
  return resection;
}

}  // namespace backsight
