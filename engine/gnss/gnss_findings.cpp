#include "engine/gnss/gnss_findings.h"

#include <algorithm>
#include <map>
#include <set>

#include "engine/gnss/transmission.h"

namespace backsight {
namespace {

/// Less than this is the edge of a product, and not worth a warning.
constexpr double kNotablePercent = 2;

struct SystemTally {
  std::size_t used = 0;
  std::size_t broadcast = 0;
  std::size_t without_biases = 0;
  std::size_t without_antenna = 0;
  double code_bias_sigma_m = 0;
  double antenna_sigma_m = 0;
};

struct Tally {
  explicit Tally(const GnssSolution& solution) {
    for (const EpochSolution& epoch : solution.epochs) {
      for (const SatelliteResult& result : epoch.satellites) {
        ++by_status[result.status][result.satellite];
        ++phases[result.phase];
        if (result.status == RangeStatus::used && epoch.has_position()) {
          add_used(systems[result.satellite.system], result.shortfalls);
        }
      }
    }
  }

  void add_used(SystemTally& system, const Shortfalls& shortfalls) {
    ++used;
    ++system.used;
    ++ionosphere[shortfalls.ionosphere];
    sp3_clocks += shortfalls.has_sp3_clock ? 1 : 0;
    system.broadcast += shortfalls.has_broadcast_orbit ? 1 : 0;
    system.without_biases += shortfalls.code_bias_sigma_m > 0 ? 1 : 0;
    system.without_antenna += shortfalls.antenna_sigma_m > 0 ? 1 : 0;
    system.code_bias_sigma_m = std::max<double>(system.code_bias_sigma_m, shortfalls.code_bias_sigma_m);
    system.antenna_sigma_m = std::max<double>(system.antenna_sigma_m, shortfalls.antenna_sigma_m);
  }

  std::size_t used = 0;
  std::size_t sp3_clocks = 0;
  std::map<GnssSystem, SystemTally> systems;
  std::map<IonosphereSource, std::size_t> ionosphere;
  std::map<PhaseStatus, std::size_t> phases;
  std::map<RangeStatus, std::map<SatelliteId, std::size_t>> by_status;
};

double percent(std::size_t part, std::size_t whole) {
  return 100 * static_cast<double>(part) / static_cast<double>(std::max<std::size_t>(1, whole));
}

std::string names_in(const std::map<SatelliteId, std::size_t>& satellites) {
  std::vector<std::string> names(satellites.size());
  std::ranges::transform(satellites, names.begin(), [](const auto& entry) { return to_text(entry.first); });
  return join_names(names);
}

template <typename Kind>
std::optional<TimeSpan> span_of(const std::vector<Kind>& all_series) {
  std::optional<TimeSpan> span;
  for (const Kind& series : all_series) {
    for (const auto& [satellite, samples] : series.samples) {
      extend(span, samples.front().time);
      extend(span, samples.back().time);
    }
  }
  return span;
}

void add_gaps(const Products& products, const TimeSpan& observed, std::vector<Message>& messages) {
  std::optional<TimeSpan> maps;
  for (const TecMaps& file : products.tec_maps) {
    std::ranges::for_each(file.maps, [&](const TecMap& map) { extend(maps, map.time); });
  }
  const auto check = [&](const Phrase& name, const std::optional<TimeSpan>& span, double margin_s) {
    if (span && !(span->contains(observed.first, margin_s) && span->contains(observed.last, margin_s))) {
      messages.push_back(make_message(MessageCode::product_gap, name, to_text(*span), to_text(observed)));
    }
  };
  check(phrase("navigation files"), products.ephemerides.span(), validity_s(GnssSystem::gps));
  check(phrase("SP3 files"), span_of(products.orbits), 1);
  check(phrase("clock files"), span_of(products.clocks), 1);
  check(phrase("IONEX files"), maps, 60);
  for (const CodeBiases& biases : products.biases) {
    check(phrase("code biases of a file"), biases.span(), CodeBiases::kUsableAgeS);
  }
}

void add_shortfalls(Tally& tally, std::vector<Message>& messages) {
  for (const auto& [system, own] : tally.systems) {
    if (percent(own.broadcast, own.used) > kNotablePercent) {
      messages.push_back(make_message(MessageCode::broadcast_orbits_used, percent(own.broadcast, own.used),
                                      name_of(system), broadcast_sigma_m(system)));
    }
    if (percent(own.without_biases, own.used) > kNotablePercent) {
      messages.push_back(
          make_message(MessageCode::code_biases_missing, name_of(system), own.code_bias_sigma_m));
    }
    if (percent(own.without_antenna, own.used) > kNotablePercent) {
      messages.push_back(
          make_message(MessageCode::satellite_antennas_missing, name_of(system), own.antenna_sigma_m));
    }
  }
  for (const auto& [source, code] : {std::pair{IonosphereSource::klobuchar, MessageCode::klobuchar_used},
                                     {IonosphereSource::none, MessageCode::ionosphere_missing}}) {
    if (const double share = percent(tally.ionosphere[source], tally.used); share > kNotablePercent) {
      messages.push_back(make_message(code, share));
    }
  }
  if (percent(tally.sp3_clocks, tally.used) > kNotablePercent) {
    messages.push_back(make_message(MessageCode::sp3_clocks_used));
  }
}

void add_test_outcomes(Tally& tally, const GnssSolution& solution, std::vector<Message>& messages) {
  const std::size_t epochs = solution.epochs.size();
  for (const auto& [code, count] :
       {std::pair{MessageCode::epochs_unsolved, epochs - solution.solved_count()},
        {MessageCode::epochs_failed, solution.count(EpochStatus::failed)},
        {MessageCode::epochs_unchecked, solution.count(EpochStatus::unchecked)}}) {
    if (count > 0) {
      messages.push_back(make_message(code, count, epochs));
    }
  }
  if (const auto& rejected = tally.by_status[RangeStatus::rejected]; !rejected.empty()) {
    std::size_t count = 0;
    std::ranges::for_each(rejected, [&](const auto& entry) { count += entry.second; });
    const SatelliteId most =
        std::ranges::max_element(rejected, {}, [](const auto& entry) { return entry.second; })->first;
    messages.push_back(make_message(MessageCode::ranges_rejected, count, count + tally.used, to_text(most)));
  }
  if (const std::size_t slips = tally.phases[PhaseStatus::slipped]; slips > 0) {
    messages.push_back(make_message(MessageCode::cycle_slips, slips));
  }
}

}  // namespace

std::vector<Message> gnss_findings(const Observations& observations, const Products& products,
                                   const GnssOptions& options, const GnssSolution& solution) {
  Tally tally(solution);
  if (tally.by_status.empty()) {
    return {make_message(MessageCode::ranges_missing)};
  }
  std::vector<Message> messages;
  const TimeSpan observed{observations.epochs.front().time, observations.epochs.back().time};
  if (tally.by_status.size() == 1 && tally.by_status.contains(RangeStatus::no_orbit)) {
    messages.push_back(make_message(MessageCode::orbits_missing, to_text(observed)));
  } else if (tally.by_status.contains(RangeStatus::no_orbit)) {
    messages.push_back(make_message(MessageCode::satellites_without_orbit,
                                    names_in(tally.by_status[RangeStatus::no_orbit])));
  }
  add_test_outcomes(tally, solution, messages);
  add_gaps(products, observed, messages);
  add_shortfalls(tally, messages);
  if (tally.by_status.contains(RangeStatus::unhealthy)) {
    messages.push_back(
        make_message(MessageCode::satellites_unhealthy, names_in(tally.by_status[RangeStatus::unhealthy])));
  }
  if (options.mode == GnssMode::ppp && tally.used > 0 && tally.phases[PhaseStatus::used] == 0) {
    messages.push_back(make_message(MessageCode::phases_missing));
  }
  if (const std::string& type = observations.setups.back().type;
      tally.used > 0 && !products.antennas.receiver_offset_m(type)) {
    messages.push_back(make_message(MessageCode::receiver_antenna_missing, type));
  }
  sort_gravest_first(messages);
  return messages;
}

std::vector<Message> product_findings(const Products& products, const RangeEquations& equations) {
  Tally tally(
      {.epochs = {{.status = EpochStatus::passed, .satellites = satellite_results(equations, {}, {})}}});
  std::vector<Message> messages;
  if (tally.by_status.contains(RangeStatus::no_orbit)) {
    messages.push_back(make_message(MessageCode::satellites_without_orbit,
                                    names_in(tally.by_status[RangeStatus::no_orbit])));
  }
  add_gaps(products, {equations.time, equations.time}, messages);
  add_shortfalls(tally, messages);
  return messages;
}

bool is_about(const Message& finding, const EpochSolution& epoch) {
  switch (finding.code) {
    case MessageCode::epochs_unsolved:
      return !epoch.has_position();
    case MessageCode::epochs_failed:
      return epoch.status == EpochStatus::failed;
    case MessageCode::epochs_unchecked:
      return epoch.status == EpochStatus::unchecked;
    case MessageCode::ranges_rejected:
      return epoch.count(RangeStatus::rejected) > 0;
    case MessageCode::cycle_slips:
      return std::ranges::count(epoch.satellites, PhaseStatus::slipped, &SatelliteResult::phase) > 0;
    default:
      return false;
  }
}

}  // namespace backsight
