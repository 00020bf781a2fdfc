#include "engine/simulation/gnss_simulation.h"

#include <cmath>

#include <Eigen/Geometry>

#include "engine/geodesy/solid_tide.h"
#include "engine/gnss/transmission.h"
#include "engine/gnss/troposphere.h"
#include "engine/simulation/random_scene.h"

namespace backsight {
namespace {

constexpr double kEphemerisIntervalS = 7200;

struct Constellation {
  int planes;
  int per_plane;
  int first_number;
  double semi_major_axis_m;
  double inclination_deg;
  double gravity_m3_per_s2;
  double rotation_rad_per_s;
};

Constellation constellation_of(GnssSystem system) {
  switch (system) {
    case GnssSystem::galileo:
      return {3, 8, 1, 29600e3, 56, 3.986004418e14, kEarthRotationRadPerS};
    case GnssSystem::beidou:
      return {3, 8, 19, 27906e3, 55, 3.986004418e14, 7.292115e-5};
    default:
      return {6, 5, 1, 26560e3, 55, 3.986005e14, kEarthRotationRadPerS};
  }
}

/// A Gauss-Markov process.
class Wander {
 public:
  Wander(double correlation_s, Random& random) : correlation_s_(correlation_s), value_(random.normal()) {}

  double next(double seconds, Random& random) {
    const double kept = std::exp(-seconds / correlation_s_);
    value_ = kept * value_ + random.normal(std::sqrt(1 - square(kept)));
    return value_;
  }

 private:
  double correlation_s_;
  double value_;
};

/// What all satellites share at an epoch.
struct Site {
  GpsTime time;
  Geodetic place;
  Eigen::Vector3d antenna_ecef_m;
  Eigen::Vector3d sun_ecef_m;
  double clock_s;
  double troposphere_error_m;
  double ionosphere_error;  // As a share of the model's delay.
};

class SimulatedSatellite {
 public:
  SimulatedSatellite(const GnssScenario& scenario, GnssSystem system, int index, Random& random)
      : scenario_(&scenario),
        constellation_(constellation_of(system)),
        orbit_error_(7200, random),
        ionosphere_error_(3600, random),
        multipath_(100, random),
        code_bias_m_(random.normal(0.3)),
        ambiguity_cycles_(std::round(random.normal(1e5))) {
    const int plane = index / constellation_.per_plane;
    const double delay_s = random.normal(5e-9);
    elements_ = {.root_semi_major_axis = std::sqrt(constellation_.semi_major_axis_m),
                 .eccentricity = random.uniform(0.001, 0.015),
                 .inclination = to_radians(constellation_.inclination_deg),
                 .node_at_week_start = 2 * kPi * plane / constellation_.planes + static_cast<int>(system),
                 .mean_anomaly = 2 * kPi * (index + static_cast<double>(plane) / constellation_.planes) /
                                 constellation_.per_plane};
    first_ = {.satellite = {system, static_cast<std::uint8_t>(constellation_.first_number + index)},
              .clock_polynomial = {random.normal(2e-4), random.normal(5e-12), 0},
              .delay_from_own_clock_s = delay_s,
              .delay_from_precise_clock_s = delay_s,
              .accuracy_m = 2};
  }

  /// The same orbit and clock, stated for the even hour before the time.
  [[nodiscard]] Ephemeris ephemeris_at(GpsTime time) const {
    const GpsTime reading = time + -std::fmod(time.seconds_of_week(), kEphemerisIntervalS);
    Ephemeris ephemeris = first_;
    ephemeris.clock_time = ephemeris.orbit_time = to_gps_time(
        reading, first_.satellite.system == GnssSystem::beidou ? TimeScale::beidou : TimeScale::gps);
    const double age_s = ephemeris.orbit_time - scenario_->start;
    KeplerOrbit orbit = elements_;
    const double motion =
        std::sqrt(constellation_.gravity_m3_per_s2 / std::pow(constellation_.semi_major_axis_m, 3));
    orbit.mean_anomaly = std::remainder(orbit.mean_anomaly + motion * age_s, 2 * kPi);
    orbit.node_at_week_start = std::remainder(
        orbit.node_at_week_start + constellation_.rotation_rad_per_s * (reading.seconds_of_week() - age_s),
        2 * kPi);
    ephemeris.orbit = orbit;
    ephemeris.clock_polynomial[0] += first_.clock_polynomial[1] * age_s;
    return ephemeris;
  }

  std::optional<SatelliteObservation> observe(const Site& site, const KlobucharModel& klobuchar,
                                              Random& random) {
    const Ephemeris ephemeris = ephemeris_at(site.time);
    SatelliteState state;
    double travel_s = 0;
    for (int step = 0; step < 4; ++step) {
      state = state_at(ephemeris, site.time + -(site.clock_s + travel_s));
      state.position_ecef_m = Eigen::AngleAxisd(-kEarthRotationRadPerS * travel_s, Eigen::Vector3d::UnitZ()) *
                              state.position_ecef_m;
      travel_s = (state.position_ecef_m - site.antenna_ecef_m).norm() / kSpeedOfLight;
    }
    const Eigen::Matrix3d to_enu = enu_from_ecef(site.place);
    const Eigen::Vector3d towards = to_enu * (state.position_ecef_m - site.antenna_ecef_m).normalized();
    if (towards.z() < std::sin(to_radians(5))) {
      return std::nullopt;
    }
    const GnssSystem system = first_.satellite.system;
    const double scale = scenario_->error_scale;
    const double interval_s = scenario_->interval_s;
    const double frequency_hz = first_frequency_hz(system);
    const double system_bias_m = static_cast<int>(system) - static_cast<int>(GnssSystem::gps);
    const double orbit_error_m = scale * broadcast_sigma_m(system) * orbit_error_.next(interval_s, random);
    const double common_m = kSpeedOfLight * (travel_s + site.clock_s - state.clock_s) + system_bias_m +
                            orbit_error_m + Troposphere(site.place, site.time).slant_delay_m(towards.z()) +
                            site.troposphere_error_m / towards.z();
    const double ionosphere_m =
        slant_l1_delay_m(klobuchar, site.time, site.place, sky_direction_of(towards)) *
        square(kL1FrequencyHz / frequency_hz) *
        (1 + site.ionosphere_error + scale * 0.12 * ionosphere_error_.next(interval_s, random));
    const double multipath_m = 0.2 * multipath_.next(interval_s, random);
    const double code_error_m = scale * (code_bias_m_ + (multipath_m + random.normal(0.2)) / towards.z());
    wind_up_cycles_ += std::remainder(
        wind_up_cycles(to_enu * ecef_from_body(state.position_ecef_m, site.sun_ecef_m), towards) -
            wind_up_cycles_,
        1);
    return SatelliteObservation{
        .satellite = first_.satellite,
        .code_attribute = system == GnssSystem::beidou ? 'I' : 'C',
        .strength_db_hz = static_cast<float>(std::round(50 + 18 * std::log10(towards.z()))),
        .code_m = common_m + ionosphere_m + kSpeedOfLight * first_.delay_from_own_clock_s + code_error_m,
        .phase_cycles = (common_m - ionosphere_m + random.normal(scale * 0.005 / towards.z())) *
                            frequency_hz / kSpeedOfLight +
                        wind_up_cycles_ + ambiguity_cycles_};
  }

 private:
  const GnssScenario* scenario_;
  Constellation constellation_;
  Wander orbit_error_;
  Wander ionosphere_error_;
  Wander multipath_;
  double code_bias_m_;
  double ambiguity_cycles_;
  double wind_up_cycles_ = 0;
  KeplerOrbit elements_;
  Ephemeris first_;
};

}  // namespace

Products SimulatedGnss::products() const {
  Products all{.klobuchar = {klobuchar}};
  for (const Ephemeris& ephemeris : ephemerides) {
    all.ephemerides.add(ephemeris);
  }
  return all;
}

SimulatedGnss simulate_gnss(const GnssScenario& scenario) {
  Random random(scenario.seed);
  SimulatedGnss made{
      .observations = {.marker_name = "SIMULATED",
                       .receiver_type = "BACKSIGHT SIMULATOR",
                       .setups = {{"SIMULATED", {0, 0, scenario.antenna_height_m}}}},
      .klobuchar = {scenario.start, {1.1e-8, 1.5e-8, -6e-8, -6e-8}, {9e4, 1.6e4, -1.9e5, -6.5e4}}};
  std::vector<SimulatedSatellite> satellites;
  const double duration_s = scenario.interval_s * static_cast<double>(scenario.epochs);
  for (const GnssSystem system : scenario.systems) {
    for (int index = 0; index < constellation_of(system).planes * constellation_of(system).per_plane;
         ++index) {
      satellites.emplace_back(scenario, system, index, random);
      for (int issue = 0; issue <= static_cast<int>(std::ceil(duration_s / kEphemerisIntervalS)); ++issue) {
        made.ephemerides.push_back(
            satellites.back().ephemeris_at(scenario.start + issue * kEphemerisIntervalS));
      }
    }
  }
  Wander troposphere(6 * 3600, random);
  Wander ionosphere(3600, random);
  double clock_s = 3e-4;
  for (std::size_t index = 0; index < scenario.epochs; ++index) {
    const GpsTime time = scenario.start + static_cast<double>(index) * scenario.interval_s;
    const Eigen::Vector3d marker_ecef_m = scenario.true_marker_ecef_m(time);
    const SunAndMoon bodies = sun_and_moon_at(time);
    Geodetic place = geodetic_of(marker_ecef_m);
    place.height_m += scenario.antenna_height_m;
    clock_s += random.normal(1e-8);
    const Site site{time,
                    place,
                    ecef_of(place) + solid_tide_ecef_m(marker_ecef_m, bodies),
                    bodies.sun_ecef_m,
                    clock_s,
                    scenario.error_scale * 0.1 * troposphere.next(scenario.interval_s, random),
                    scenario.error_scale * 0.3 * ionosphere.next(scenario.interval_s, random)};
    ObservationEpoch& epoch = made.observations.epochs.emplace_back(ObservationEpoch{.time = time});
    for (SimulatedSatellite& satellite : satellites) {
      if (const auto observation = satellite.observe(site, made.klobuchar, random)) {
        epoch.satellites.push_back(*observation);
      }
    }
  }
  return made;
}

}  // namespace backsight
