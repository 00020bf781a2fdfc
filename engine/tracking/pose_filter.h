#pragma once

#include <optional>
#include <span>

#include "engine/camera/camera.h"
#include "engine/camera/pose.h"
#include "engine/tracking/association.h"
#include "engine/tracking/tracking_options.h"

namespace backsight {

struct Correspondence {
  Eigen::Vector3d point_m;
  Eigen::Vector2d pixel;
  double sigma_px = 1;
};

/// An iterated extended Kalman filter of a pose and its velocity. Errors of rotation are small turns about
/// the world's axes.
class PoseFilter {
 public:
  PoseFilter(Camera camera, Pose start, const TrackingOptions& options);

  void predict();

  /// At the predicted pose. Nothing if a point cannot be projected.
  [[nodiscard]] std::optional<PairTerms> terms_of(std::span<const Correspondence> points) const {
    return terms_at(Step::Zero(), points);
  }

  /// Returns the least sum of squares of prior and pixels, which has two degrees of freedom for each point.
  double update(std::span<const Correspondence> points);

  [[nodiscard]] const Pose& pose() const { return pose_; }
  [[nodiscard]] Eigen::Matrix<double, 6, 6> pose_covariance() const {
    return root_.topRows<6>() * root_.topRows<6>().transpose();
  }

 private:
  using Step = Eigen::Vector<double, 6>;  // In units of the prior's root.
  using Covariance = Eigen::Matrix<double, 12, 12>;

  [[nodiscard]] std::optional<PairTerms> terms_at(const Step& step,
                                                  std::span<const Correspondence> points) const;
  void set_covariance(const Covariance& covariance);

  Camera camera_;
  TrackingOptions options_;
  Pose pose_;
  Eigen::Vector<double, 6> velocity_ = Eigen::Vector<double, 6>::Zero();  // Per epoch.
  Covariance root_;                                                       // Lower triangular.
};

}  // namespace backsight
