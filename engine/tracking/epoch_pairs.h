#pragma once

#include "engine/tracking/pose_filter.h"
#include "engine/tracking/sequence.h"

namespace backsight {

/// An epoch's detections against the map, at the filter's prediction. All four must outlive it.
class EpochPairs {
 public:
  EpochPairs(const Sequence& sequence, const Frame& frame, const PoseFilter& filter, double pixel_sigma);

  [[nodiscard]] const PairTable& innovations() const { return innovations_; }
  /// For the detections that the hypothesis keeps.
  [[nodiscard]] PairTable differences_from(const Hypothesis& chosen) const;
  [[nodiscard]] std::vector<Correspondence> correspondences(const Hypothesis& hypothesis) const;

  /// Bounds the probability that a landmark is in view although it is predicted beside or behind the camera,
  /// where no hypothesis can be made of it.
  [[nodiscard]] double log_risk_of_unseen() const { return log_risk_of_unseen_; }

 private:
  /// Empty if the landmark lacks one of the features.
  [[nodiscard]] std::vector<Correspondence> pair_of(std::size_t detection, std::size_t landmark) const;
  [[nodiscard]] std::vector<std::optional<PairTerms>> row_of(
      std::size_t detection, const std::vector<Correspondence>& instead) const;

  const Sequence* sequence_;
  const Frame* frame_;
  const PoseFilter* filter_;
  double pixel_sigma_;
  std::vector<bool> is_ahead_;
  PairTable innovations_;
  double log_risk_of_unseen_ = -kInfinity;
};

}  // namespace backsight
