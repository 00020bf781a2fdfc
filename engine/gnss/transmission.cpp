#include "engine/gnss/transmission.h"

#include <algorithm>
#include <cmath>

#include "engine/geodesy/solid_tide.h"

namespace backsight {
namespace {

// docs/gnss.md gives the reason for each figure.
constexpr double kPreciseOrbitSigmaM = 0.03;
constexpr double kOrbitCorrelationS = 7200;
constexpr double kUnknownSideOffsetSigmaM = 0.05;
constexpr double kUsualAccuracyM = 3.2;
constexpr double kUnknownFrequencyBiasSigmaM = 2;
constexpr double kUnknownGpsSignalBiasSigmaM = 0.4;
constexpr int kBroadcastProduct = -1;

struct SystemTraits {
  double broadcast_sigma_m;
  double code_bias_sigma_m;  ///< What no satellite product removes, since it arises in the receiver.
  double antenna_offset_m;   ///< Towards the earth: the middle and the spread of the satellite types.
  double antenna_sigma_m;
};

SystemTraits traits_of(GnssSystem system) {
  switch (system) {
    case GnssSystem::glonass:
      return {2, 1, 2.4, 0.2};
    case GnssSystem::galileo:
      return {0.3, 0.15, 0.8, 0.1};
    case GnssSystem::beidou:
      return {1, 0.7, 1.4, 0.6};
    default:
      return {0.7, 0.15, 1.2, 0.4};
  }
}

struct ChosenClock {
  const ClockSeries* series = nullptr;
  int product = 0;
  bool is_from_sp3 = false;
  ClockPoint point;
};

class Transmitter {
 public:
  Transmitter(const Observations& observations, const Products& products, GpsTime arrival)
      : observations_(&observations),
        products_(&products),
        arrival_(arrival),
        sun_ecef_m_(sun_and_moon_at(arrival).sun_ecef_m) {}

  [[nodiscard]] Transmission send(const SatelliteObservation& observation) const {
    const SatelliteId satellite = observation.satellite;
    Transmission sent{.observation = observation};
    const GpsTime by_own_clock = arrival_ + -std::clamp(observation.code_m / kSpeedOfLight, -100.0, 100.0);
    const Ephemeris* ephemeris = products_->ephemerides.find(satellite, by_own_clock);
    if (!place_precisely(sent, by_own_clock, ephemeris)) {
      if (ephemeris == nullptr) {
        return sent;
      }
      place_by_broadcast(sent, by_own_clock, *ephemeris);
    }
    sent.status = ephemeris == nullptr || ephemeris->is_healthy ? RangeStatus::used : RangeStatus::unhealthy;
    tune(sent, ephemeris);
    add_signal_bias(sent);
    return sent;
  }

 private:
  void tune(Transmission& sent, const Ephemeris* ephemeris) const {
    const SatelliteId satellite = sent.observation.satellite;
    const auto* glonass = ephemeris != nullptr ? std::get_if<GlonassOrbit>(&ephemeris->orbit) : nullptr;
    const auto listed = observations_->glonass_channels.find(satellite);
    int channel = 0;
    if (listed != observations_->glonass_channels.end()) {
      channel = listed->second;
    } else if (glonass != nullptr) {
      channel = glonass->channel;
    } else {
      sent.knows_frequency = satellite.system != GnssSystem::glonass;
    }
    sent.frequency_hz = first_frequency_hz(satellite.system, channel);
  }

  void place_by_broadcast(Transmission& sent, GpsTime by_own_clock, const Ephemeris& ephemeris) const {
    const double clock_s =
        ephemeris.clock_polynomial[0] + ephemeris.clock_polynomial[1] * (by_own_clock - ephemeris.clock_time);
    const SatelliteState state = state_at(ephemeris, by_own_clock + -std::clamp(clock_s, -1.0, 1.0));
    const GnssSystem system = ephemeris.satellite.system;
    const double sigma_m = std::max(broadcast_sigma_m(system),
                                    ephemeris.accuracy_m > kUsualAccuracyM ? ephemeris.accuracy_m / 2 : 0);
    sent.clock = {system, kBroadcastProduct};
    sent.antenna_ecef_m = state.position_ecef_m;
    sent.ecef_from_body = ecef_from_body(state.position_ecef_m, sun_ecef_m_);
    sent.clock_m = kSpeedOfLight * state.clock_s;
    sent.code_delay_m = kSpeedOfLight * ephemeris.delay_from_own_clock_s;
    sent.orbit_and_clock = {
        {ErrorSource::orbit_and_clock, ephemeris.satellite, ephemeris.orbit_time.nanoseconds},
        sigma_m,
        sigma_m,
        kOrbitCorrelationS};
    sent.shortfalls.has_broadcast_orbit = true;
  }

  [[nodiscard]] std::optional<ChosenClock> choose_clock(SatelliteId satellite, GpsTime time,
                                                        std::size_t orbit) const {
    const ClockSeries& own = products_->orbits[orbit].clocks_s;
    for (auto product = static_cast<int>(products_->orbits.size());
         const ClockSeries& series : products_->clocks) {
      if (const auto point =
              series.interval_s <= own.interval_s ? interpolate(series, satellite, time) : std::nullopt) {
        return ChosenClock{&series, product, false, *point};
      }
      ++product;
    }
    const auto point = interpolate(own, satellite, time);
    return point ? std::optional(ChosenClock{&own, static_cast<int>(orbit), true, *point}) : std::nullopt;
  }

  bool place_precisely(Transmission& sent, GpsTime by_own_clock, const Ephemeris* ephemeris) const {
    const SatelliteId satellite = sent.observation.satellite;
    for (std::size_t orbit = 0; orbit < products_->orbits.size(); ++orbit) {
      const auto clock = choose_clock(satellite, by_own_clock, orbit);
      const auto point = clock ? interpolate(products_->orbits[orbit], satellite,
                                             by_own_clock + -std::clamp(clock->point.offset_s, -1.0, 1.0))
                               : std::nullopt;
      if (clock && point) {
        place_antenna(sent, *point, *clock);
        add_frequency_bias(sent, ephemeris);
        return true;
      }
    }
    return false;
  }

  void place_antenna(Transmission& sent, const OrbitPoint& point, const ChosenClock& clock) const {
    const SatelliteId satellite = sent.observation.satellite;
    const SystemTraits traits = traits_of(satellite.system);
    const auto offset_m = products_->antennas.satellite_offset_m(satellite, arrival_);
    sent.clock = {satellite.system, clock.product};
    sent.ecef_from_body = ecef_from_body(point.position_ecef_m, sun_ecef_m_);
    sent.antenna_ecef_m = point.position_ecef_m + sent.ecef_from_body * offset_m.value_or(Eigen::Vector3d(
                                                                            0, 0, traits.antenna_offset_m));
    sent.clock_m = kSpeedOfLight * clock.point.offset_s -
                   2 * point.position_ecef_m.dot(point.velocity_ecef_m_per_s) / kSpeedOfLight;
    sent.shortfalls.has_sp3_clock = clock.is_from_sp3;
    sent.shortfalls.antenna_sigma_m = offset_m ? 0 : static_cast<float>(traits.antenna_sigma_m);

    // Between its samples a clock is a random walk tied at both ends. One process stands for it and the
    // orbit, with the variance and the short-term growth of their sum.
    const double orbit_m2 = square(kPreciseOrbitSigmaM) + (offset_m ? 0 : square(kUnknownSideOffsetSigmaM));
    const double variance_m2 = orbit_m2 + clock.point.wander_m2_per_s * clock.series->interval_s / 6;
    sent.orbit_and_clock = {
        {ErrorSource::orbit_and_clock, satellite, clock.product},
        std::sqrt(variance_m2),
        std::sqrt(variance_m2),
        2 * variance_m2 / (clock.point.wander_m2_per_s + 2 * orbit_m2 / kOrbitCorrelationS)};
  }

  /// Precise clocks hold for a combination of two frequencies.
  void add_frequency_bias(Transmission& sent, const Ephemeris* ephemeris) const {
    const SatelliteId satellite = sent.observation.satellite;
    for (const CodeBiases& biases : products_->biases) {
      if (const auto between_m = biases.between_frequencies_m(satellite, arrival_)) {
        sent.code_delay_m = *between_m / (1 - clock_signals(satellite.system).squared_frequency_ratio);
        sent.has_bias_product = true;
        return;
      }
    }
    if (ephemeris != nullptr && satellite.system != GnssSystem::glonass) {
      sent.code_delay_m = kSpeedOfLight * ephemeris->delay_from_precise_clock_s;
    } else {
      sent.shortfalls.code_bias_sigma_m = kUnknownFrequencyBiasSigmaM;
    }
  }

  /// All clocks hold for one code of the first frequency, which on GPS is not the civil one.
  void add_signal_bias(Transmission& sent) const {
    const SatelliteId satellite = sent.observation.satellite;
    const std::string_view reference = clock_signals(satellite.system).first;
    const std::string code{reference[0], reference[1], sent.observation.code_attribute};
    if (code == reference) {
      return;
    }
    for (const CodeBiases& biases : products_->biases) {
      if (const auto delay_m = biases.difference_m(satellite, code, reference, arrival_)) {
        sent.code_delay_m += *delay_m;
        return;
      }
    }
    if (satellite.system == GnssSystem::gps) {
      sent.shortfalls.code_bias_sigma_m =
          static_cast<float>(std::hypot(sent.shortfalls.code_bias_sigma_m, kUnknownGpsSignalBiasSigmaM));
    }
  }

  const Observations* observations_;
  const Products* products_;
  GpsTime arrival_;
  Eigen::Vector3d sun_ecef_m_;
};

}  // namespace

std::vector<Transmission> transmissions_of(const Observations& observations, const ObservationEpoch& epoch,
                                           const Products& products, const GnssOptions& options) {
  const Transmitter transmitter(observations, products, epoch.time);
  std::vector<Transmission> all;
  all.reserve(epoch.satellites.size());
  for (const SatelliteObservation& observation : epoch.satellites) {
    if (std::ranges::count(options.systems, observation.satellite.system) > 0) {
      all.push_back(transmitter.send(observation));
    }
  }
  for (Transmission& sent : all) {
    if (sent.status == RangeStatus::used &&
        std::ranges::count(options.excluded, sent.observation.satellite) > 0) {
      sent.status = RangeStatus::excluded;
    }
    // Broadcast delays count from another zero than those of a bias product.
    if (!sent.has_bias_product && std::ranges::any_of(all, [&](const Transmission& other) {
          return other.has_bias_product && other.clock == sent.clock;
        })) {
      sent.shortfalls.code_bias_sigma_m = kUnknownFrequencyBiasSigmaM;
    }
    sent.code_bias_sigma_m =
        Eigen::Vector3d(traits_of(sent.clock.system).code_bias_sigma_m, sent.shortfalls.code_bias_sigma_m,
                        sent.shortfalls.antenna_sigma_m)
            .norm();
  }
  return all;
}

double broadcast_sigma_m(GnssSystem system) {
  return traits_of(system).broadcast_sigma_m;
}

Eigen::Vector3d line_of_sight_m(const Eigen::Vector3d& satellite_ecef_m,
                                const Eigen::Vector3d& receiver_ecef_m) {
  const double turn_rad = kEarthRotationRadPerS * (satellite_ecef_m - receiver_ecef_m).norm() / kSpeedOfLight;
  return satellite_ecef_m + turn_rad * Eigen::Vector3d(satellite_ecef_m.y(), -satellite_ecef_m.x(), 0) -
         receiver_ecef_m;
}

}  // namespace backsight
