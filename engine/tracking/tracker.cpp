#include "engine/tracking/tracker.h"

#include <algorithm>
#include <cmath>

#include "engine/stats/distributions.h"
#include "engine/stats/error_ellipse.h"
#include "engine/stats/log_probability.h"
#include "engine/tracking/epoch_pairs.h"

namespace backsight {
namespace {

/// A false alarm ends the track's integrity, so it must be rare.
constexpr double kConsistencyAlpha = 1e-9;

std::vector<std::size_t> kept_landmarks(const Hypothesis& hypothesis) {
  std::vector<std::size_t> kept;
  for (const auto& landmark : hypothesis.landmarks) {
    if (landmark) {
      kept.push_back(*landmark);
    }
  }
  return kept;
}

void bound_risk(const EpochPairs& pairs, std::size_t points, int search_limit, TrackedEpoch& epoch) {
  const Separation separation =
      separation_of(pairs.differences_from(epoch.best), kept_landmarks(epoch.best), search_limit);
  const auto with_unseen = [&](double log_risk) {
    // Both bounds presume that the best hypothesis was found.
    return epoch.is_search_complete ? std::min(0.0, log_sum(log_risk, pairs.log_risk_of_unseen())) : 0;
  };
  epoch.least_separation_squared = separation.least_squared;
  epoch.log_paper_risk =
      with_unseen(log_chi_square_tail(separation.least_squared / 4, 2 * static_cast<double>(points) + 6));
  epoch.log_tight_risk = with_unseen(separation.log_risk);
  epoch.is_search_complete = epoch.is_search_complete && separation.is_complete;
}

/// Leaves out as few detections as it takes for the rest to fit.
TrackedEpoch correct(PoseFilter& filter, const Sequence& sequence, const Frame& frame,
                     const TrackingOptions& options) {
  const std::size_t count = frame.detections.size();
  TrackedEpoch epoch{.epoch = frame.epoch,
                     .best = {.landmarks = std::vector<std::optional<std::size_t>>(count)}};
  const EpochPairs pairs(sequence, frame, filter, options.pixel_sigma);
  const auto impossible = std::ranges::count_if(pairs.innovations(), [](const auto& row) {
    return std::ranges::none_of(row, [](const auto& terms) { return terms.has_value(); });
  });
  for (auto spurious = static_cast<std::size_t>(impossible); spurious < count; ++spurious) {
    Association association = associate(pairs.innovations(), spurious, options.search_limit);
    const std::vector<Correspondence> points = pairs.correspondences(association.best);
    epoch.is_search_complete = epoch.is_search_complete && association.is_complete;
    if (PoseFilter updated = filter;
        !points.empty() && updated.update(points) <=
                               chi_square_critical(2 * static_cast<int>(points.size()), kConsistencyAlpha)) {
      epoch.best = std::move(association.best);
      epoch.second = std::move(association.second);
      bound_risk(pairs, points.size(), options.search_limit, epoch);
      // The bounds presume that what was kept is real. With a minority left, that is not credible.
      epoch.is_consistent = 2 * spurious <= count;
      filter = epoch.is_consistent ? updated : filter;
      return epoch;
    }
  }
  epoch.is_consistent = count == 0;
  return epoch;
}

std::vector<Message> track_findings(const Track& result, const TrackingOptions& options) {
  const auto& epochs = result.epochs;
  std::vector<Message> messages;
  if (const auto first = std::ranges::find(epochs, false, &TrackedEpoch::is_consistent);
      first != epochs.end()) {
    messages.push_back(make_message(MessageCode::track_inconsistent,
                                    std::ranges::count(epochs, false, &TrackedEpoch::is_consistent),
                                    first->epoch));
  }
  if (const auto count = std::ranges::count_if(
          epochs,
          [&](const TrackedEpoch& epoch) { return epoch.log_risk() > std::log(options.requirement); });
      count > 0) {
    messages.push_back(make_message(MessageCode::risk_above_requirement, count, options.requirement));
  }
  if (const auto count = std::ranges::count(epochs, false, &TrackedEpoch::is_search_complete); count > 0) {
    messages.push_back(make_message(MessageCode::search_limit_reached, count, options.search_limit));
  }
  std::size_t spurious = 0;
  for (const TrackedEpoch& epoch : epochs) {
    spurious += epoch.best.landmarks.size() - kept_landmarks(epoch.best).size();
  }
  if (spurious > 0) {
    messages.push_back(make_message(MessageCode::detections_spurious, spurious));
  }
  return messages;
}

}  // namespace

Track track(const Sequence& sequence, const TrackingOptions& options, Progress& progress) {
  validate(options);
  validate(sequence.camera);
  PoseFilter filter(sequence.camera, sequence.start, options);
  Track result;
  double log_accumulated = -kInfinity;
  for (const Frame& frame : sequence.frames) {
    progress.report(result.epochs.size(), sequence.frames.size());
    TrackedEpoch& epoch = result.epochs.emplace_back(correct(filter, sequence, frame, options));
    if (!epoch.is_consistent) {
      epoch.best = {.landmarks = std::vector<std::optional<std::size_t>>(frame.detections.size())};
      epoch.second = {};
      epoch.log_paper_risk = epoch.log_tight_risk = 0;
    }
    epoch.pose = filter.pose();
    epoch.covariance = filter.pose_covariance();
    log_accumulated = epoch.log_accumulated_risk = log_either(log_accumulated, epoch.log_risk());
    // The error's length is at most that of an error with the largest variance on every axis.
    const double largest_m2 =
        square(confidence_ellipsoid(epoch.covariance.topLeftCorner<3, 3>()).semi_axes[0]) /
        chi_square_critical(3, 1 - kConfidence);
    epoch.log_hazard_risk =
        log_either(log_accumulated, log_chi_square_tail(square(options.alert_limit_m) / largest_m2, 3));
    filter.predict();
  }
  result.messages = track_findings(result, options);
  std::ranges::copy(sequence.warnings, std::back_inserter(result.messages));
  return result;
}

}  // namespace backsight
