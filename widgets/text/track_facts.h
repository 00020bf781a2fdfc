#pragma once

#include "engine/tracking/tracker.h"
#include "widgets/text/pose_facts.h"

namespace backsight {

[[nodiscard]] QString text_of(MotionModel motion);
/// From a natural logarithm: "3.2e-120", rounded up.
[[nodiscard]] QString risk_text(double log_risk);

/// "d1 = B2, d2 = –".
[[nodiscard]] QString association_text(const Sequence& sequence, std::size_t frame,
                                       const Hypothesis& hypothesis);
[[nodiscard]] std::vector<FactGroup> tracked_epoch_facts(const Sequence& sequence, std::size_t frame,
                                                         const TrackedEpoch& epoch, double requirement);
/// Whether the last epoch's P(HMI) meets the requirement: the label is the verdict, and the value its reason.
[[nodiscard]] Fact track_verdict(const Track& track, const TrackingOptions& options);
[[nodiscard]] std::vector<Fact> tracking_option_facts(const TrackingOptions& options);

/// The distance to the map's middle from which on each bound stays within the requirement.
[[nodiscard]] FactGroup safe_distance_facts(const QString& title, const Sequence& sequence,
                                            const Track& track, const std::vector<Pose>& true_poses,
                                            double requirement);

}  // namespace backsight
