#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include <Eigen/Core>

#include "engine/adjustment/quality.h"
#include "engine/base/message.h"
#include "engine/camera/camera.h"
#include "engine/camera/pose.h"
#include "engine/resection/resection_options.h"
#include "engine/resection/sighting.h"
#include "engine/resection/unknown.h"

namespace backsight {

enum class MarkStatus : std::uint8_t {
  used,
  rejected,  ///< By the estimator.
  excluded,  ///< By the caller, or as the repeat of another mark.
};

struct SightingResult {
  MarkStatus status = MarkStatus::used;
  Eigen::Vector2d residual_px = Eigen::Vector2d::Zero();  ///< Observed - computed; NaN if out of view.
  Eigen::Vector2d weight = Eigen::Vector2d::Zero();       ///< Factor on the a-priori weight.
  BlockQuality quality;
  Eigen::Vector3d landmark_m = Eigen::Vector3d::Zero();  ///< Improved by Method II, otherwise as given.
};

/// Sigmas per pixel of noise in every mark, without map errors.
struct Dop {
  double position_m_per_px = 0;
  double attitude_rad_per_px = 0;
};

struct AlternativePose {
  Pose pose;
  double square_sum = 0;  ///< To compare with the global test's statistic.
};

struct Resection {
  Pose pose;
  Camera camera;  ///< With the estimated focal length and k1, where asked for.

  std::vector<Unknown> unknowns;
  Eigen::MatrixXd covariance;   ///< Of `unknowns`, a priori: not scaled by the variance factor.
  double condition_number = 0;  ///< Of the normal matrix of `unknowns`, in their units.
  Dop dop;

  int redundancy = 0;
  double variance_factor = kUndefined;
  HypothesisTest global_test;
  double rms_px = 0;  ///< Per coordinate, over the marks used.

  std::vector<SightingResult> sightings;  ///< In the order given.
  std::vector<BlockWeights>
      weights_by_iteration;  ///< Of the Huber iteration, if one ran; indexed like `sightings`.
  std::vector<AlternativePose> alternatives;  ///< Other poses that fit about as well.
  std::vector<Message> warnings;

  [[nodiscard]] Eigen::Matrix3d position_covariance_m2() const { return covariance.topLeftCorner<3, 3>(); }
  [[nodiscard]] Eigen::Vector3d sigma_position_m() const {
    return covariance.diagonal().head<3>().cwiseSqrt();
  }
  /// Of small turns about the world's axes; zero for those that the pose model holds fixed.
  [[nodiscard]] Eigen::Matrix3d rotation_covariance_rad2() const;
  /// Zero if it was held fixed.
  [[nodiscard]] double sigma_of(Unknown unknown) const;
  [[nodiscard]] std::size_t count(MarkStatus status) const;
};

/// Camera pose from marks on known landmarks. Needs no start value.
/// Throws InputError for invalid values, and its subclass UnsolvableError when the marks cannot determine the
/// pose.
[[nodiscard]] Resection resect(const Camera& camera, std::span<const Sighting> sightings,
                               const ResectionOptions& options = {});

}  // namespace backsight
