#include "widgets/text/track_facts.h"

#include <QObject>
#include <algorithm>

#include "engine/camera/attitude.h"
#include "widgets/text/numbers.h"

namespace backsight {

QString text_of(MotionModel motion) {
  return motion == MotionModel::random_walk ? QObject::tr("Random walk") : QObject::tr("Constant velocity");
}

QString risk_text(double log_risk) {
  if (std::isinf(log_risk)) {
    return "0";
  }
  double exponent = std::floor(to_log10(log_risk) + 1e-9);
  double mantissa = std::ceil(10 * std::pow(10, to_log10(log_risk) - exponent) - 1e-6) / 10;
  if (mantissa >= 10) {
    mantissa = 1;
    ++exponent;
  }
  return exponent >= 0 ? "1" : number_text(mantissa, 1) + 'e' + QString::number(exponent, 'f', 0);
}

QString association_text(const Sequence& sequence, std::size_t frame, const Hypothesis& hypothesis) {
  QStringList pairs;
  for (const auto& landmark : hypothesis.landmarks) {
    pairs << to_qt(sequence.frames[frame].detections[static_cast<std::size_t>(pairs.size())].id) + " = " +
                 (landmark ? to_qt(sequence.map[*landmark].id) : "–");
  }
  return pairs.empty() ? "–" : pairs.join(", ");
}

std::vector<FactGroup> tracked_epoch_facts(const Sequence& sequence, std::size_t frame,
                                           const TrackedEpoch& epoch, double requirement) {
  FactGroup pose{.title = QObject::tr("Epoch %1").arg(epoch.epoch)};
  for (Eigen::Index axis = 0; const char* name : {"X", "Y", "Z"}) {
    pose.facts.push_back({name, number_text(epoch.pose.position_m[axis], 3) + " m",
                          "± " + number_text(epoch.sigma_position_m()[axis], 3) + " m", Term::position});
    ++axis;
  }
  pose.facts.push_back({QObject::tr("Heading"),
                        number_text(to_degrees(heading_rad(epoch.pose.world_from_camera)), 2) + "°",
                        {},
                        Term::heading});
  const auto risk = [&](const QString& label, double log_risk, Term term) {
    return Fact{
        label, risk_text(log_risk), {}, term, log_risk <= std::log(requirement) ? Tone::good : Tone::caution};
  };
  return {pose,
          {QObject::tr("Association"),
           {{QObject::tr("Detections"), count_text(sequence.frames[frame].detections.size())},
            {QObject::tr("Norm² of the best"), number_text(epoch.best.norm_squared, 1)},
            {QObject::tr("Norm² of the second"), number_text(epoch.second.norm_squared, 1)},
            {explain(Term::separation).name,
             (epoch.is_search_complete ? "" : "≥ ") + number_text(epoch.least_separation_squared, 1),
             {},
             Term::separation},
            risk(QObject::tr("P(IA), paper"), epoch.log_paper_risk, Term::association_risk),
            risk(QObject::tr("P(IA), tighter"), epoch.log_tight_risk, Term::association_risk),
            risk(QObject::tr("P(IA), so far"), epoch.log_accumulated_risk, Term::association_risk),
            risk("P(HMI)", epoch.log_hazard_risk, Term::hazard_risk)}}};
}

Fact track_verdict(const Track& track, const TrackingOptions& options) {
  const auto safe = std::ranges::count_if(track.epochs, [&](const TrackedEpoch& epoch) {
    return epoch.log_hazard_risk <= std::log(options.requirement);
  });
  const QString reason = QObject::tr("P(HMI) is within %1 at %2 of %3 epochs.")
                             .arg(risk_text(std::log(options.requirement)))
                             .arg(safe)
                             .arg(track.epochs.size());
  if (contains(track.messages, MessageCode::track_inconsistent)) {
    return {QObject::tr("Track lost"), reason, {}, {}, Tone::bad};
  }
  return safe == std::ssize(track.epochs)
             ? Fact{QObject::tr("Requirement met"), reason, {}, {}, Tone::good}
             : Fact{QObject::tr("Requirement not met"), reason, {}, {}, Tone::caution};
}

std::vector<Fact> tracking_option_facts(const TrackingOptions& options) {
  const auto sigmas = [](const PoseSigmas& own) {
    return QString("%1 m, %2 rad").arg(exact_text(own.position_m), exact_text(own.rotation_rad));
  };
  return {{explain(Term::motion_model).name, text_of(options.motion)},
          {explain(Term::start_sigma).name, sigmas(options.start)},
          {explain(Term::process_sigma).name, sigmas(options.process)},
          {explain(Term::pixel_sigma).name, exact_text(options.pixel_sigma)},
          {explain(Term::alert_limit).name, exact_text(options.alert_limit_m)},
          {explain(Term::requirement).name, risk_text(std::log(options.requirement))},
          {QObject::tr("Search limit"), QString::number(options.search_limit)}};
}

FactGroup safe_distance_facts(const QString& title, const Sequence& sequence, const Track& track,
                              const std::vector<Pose>& true_poses, double requirement) {
  const Eigen::Vector3d middle_m = (sequence.map.front().centre_m() + sequence.map.back().centre_m()) / 2;
  const auto from = [&](const QString& label, double TrackedEpoch::* bound) {
    std::size_t first = track.epochs.size();
    while (first > 0 && track.epochs[first - 1].*bound <= std::log(requirement)) {
      --first;
    }
    return Fact{label,
                first == track.epochs.size()
                    ? QObject::tr("never")
                    : number_text((true_poses.at(first).position_m - middle_m).norm(), 1) + " m",
                first == 0 ? QObject::tr("or more") : QString(), Term::association_risk};
  };
  return {title,
          {from(QObject::tr("Paper's bound"), &TrackedEpoch::log_paper_risk),
           from(QObject::tr("Tighter bound"), &TrackedEpoch::log_tight_risk)}};
}

}  // namespace backsight
