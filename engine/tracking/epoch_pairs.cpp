#include "engine/tracking/epoch_pairs.h"

#include <algorithm>
#include <cmath>

#include "engine/stats/log_probability.h"

namespace backsight {
namespace {

/// Further from a pinhole camera's axis, the projection is too curved for a linear model.
constexpr double kWidestAngleRad = to_radians(85);

double angle_from_axis_rad(const Eigen::Vector3d& in_camera) {
  return std::atan2(in_camera.head<2>().norm(), in_camera.z());
}

double half_field_rad(const Camera& camera) {
  double widest_rad = 0;
  for (const int u : {0, camera.size.width - 1}) {
    for (const int v : {0, camera.size.height - 1}) {
      const auto ray = ray_in_camera(camera, {u, v});
      widest_rad = std::max(widest_rad, ray ? angle_from_axis_rad(*ray) : kWidestAngleRad);
    }
  }
  return widest_rad;
}

}  // namespace

EpochPairs::EpochPairs(const Sequence& sequence, const Frame& frame, const PoseFilter& filter,
                       double pixel_sigma)
    : sequence_(&sequence), frame_(&frame), filter_(&filter), pixel_sigma_(pixel_sigma) {
  const Camera& camera = sequence.camera;
  const Eigen::Matrix<double, 6, 6> covariance = filter.pose_covariance();
  const double field_rad = half_field_rad(camera);
  for (const MapLandmark& landmark : sequence.map) {
    const bool is_ahead = std::ranges::all_of(landmark.features, [&](const MapFeature& feature) {
      const Eigen::Vector3d in_camera = filter.pose().to_camera(feature.position_m);
      return project(camera, in_camera) &&
             (camera.model == LensModel::fisheye || angle_from_axis_rad(in_camera) < kWidestAngleRad);
    });
    is_ahead_.push_back(is_ahead);
    if (!is_ahead) {
      const Eigen::Vector3d in_camera = filter.pose().to_camera(landmark.centre_m());
      const double variance_rad2 = covariance.diagonal().tail<3>().maxCoeff() +
                                   covariance.diagonal().head<3>().maxCoeff() / in_camera.squaredNorm();
      const double outside_rad = std::max(0.0, angle_from_axis_rad(in_camera) - field_rad);
      log_risk_of_unseen_ =
          log_sum(log_risk_of_unseen_, log_chi_square_tail(square(outside_rad) / variance_rad2, 2));
    }
  }
  for (std::size_t detection = 0; detection < frame.detections.size(); ++detection) {
    innovations_.push_back(row_of(detection, {}));
  }
}

std::vector<Correspondence> EpochPairs::pair_of(std::size_t detection, std::size_t landmark) const {
  const std::vector<MapFeature>& known = sequence_->map[landmark].features;
  std::vector<Correspondence> points;
  auto next = known.begin();
  for (const DetectedFeature& feature : frame_->detections[detection].features) {
    // Both lists are usually in one order, which keeps this linear.
    if (next == known.end() || next->id != feature.id) {
      next = std::ranges::find(known, feature.id, &MapFeature::id);
    }
    if (next == known.end()) {
      return {};
    }
    points.push_back({(next++)->position_m, feature.pixel, feature.sigma_px.value_or(pixel_sigma_)});
  }
  return points;
}

std::vector<std::optional<PairTerms>> EpochPairs::row_of(std::size_t detection,
                                                         const std::vector<Correspondence>& instead) const {
  std::vector<std::optional<PairTerms>> row(sequence_->map.size());
  for (std::size_t landmark = 0; landmark < row.size(); ++landmark) {
    std::vector<Correspondence> points =
        is_ahead_[landmark] ? pair_of(detection, landmark) : std::vector<Correspondence>();
    for (std::size_t point = 0; point < std::min(points.size(), instead.size()); ++point) {
      points[point].pixel = instead[point].pixel;
    }
    row[landmark] = points.empty() ? std::nullopt : filter_->terms_of(points);
  }
  return row;
}

PairTable EpochPairs::differences_from(const Hypothesis& chosen) const {
  PairTable table;
  for (std::size_t detection = 0; const auto& landmark : chosen.landmarks) {
    if (landmark) {
      std::vector<Correspondence> predicted = pair_of(detection, *landmark);
      for (Correspondence& point : predicted) {
        point.pixel = project(sequence_->camera, filter_->pose().to_camera(point.point_m))
                          .value_or(Projection{.pixel = point.pixel})
                          .pixel;
      }
      table.push_back(row_of(detection, predicted));
    }
    ++detection;
  }
  return table;
}

std::vector<Correspondence> EpochPairs::correspondences(const Hypothesis& hypothesis) const {
  std::vector<Correspondence> points;
  for (std::size_t detection = 0; const auto& landmark : hypothesis.landmarks) {
    if (landmark) {
      std::ranges::copy(pair_of(detection, *landmark), std::back_inserter(points));
    }
    ++detection;
  }
  return points;
}

}  // namespace backsight
