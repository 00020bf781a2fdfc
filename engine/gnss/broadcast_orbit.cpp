#include "engine/gnss/broadcast_orbit.h"

#include <algorithm>
#include <cmath>

#include <Eigen/Geometry>

#include "engine/base/numbers.h"

namespace backsight {
namespace {

constexpr double kGpsGravityM3PerS2 = 3.986005e14;
constexpr double kGravityM3PerS2 = 3.986004418e14;
constexpr double kBeidouGlonassRotationRadPerS = 7.292115e-5;

bool is_geostationary(SatelliteId satellite) {
  return satellite.system == GnssSystem::beidou && (satellite.number <= 5 || satellite.number >= 59);
}

double eccentric_anomaly(double mean_anomaly, double eccentricity) {
  double anomaly = mean_anomaly;
  for (int step = 0; step < 20; ++step) {
    const double change =
        (mean_anomaly - anomaly + eccentricity * std::sin(anomaly)) / (1 - eccentricity * std::cos(anomaly));
    anomaly += change;
    if (std::abs(change) < 1e-7) {  // The error left is about its square.
      break;
    }
  }
  return anomaly;
}

SatelliteState kepler_state(const Ephemeris& ephemeris, const KeplerOrbit& orbit, double age_s) {
  const GnssSystem system = ephemeris.satellite.system;
  const double gravity = system == GnssSystem::gps ? kGpsGravityM3PerS2 : kGravityM3PerS2;
  const double rotation =
      system == GnssSystem::beidou ? kBeidouGlonassRotationRadPerS : kEarthRotationRadPerS;
  const double axis_m = square(orbit.root_semi_major_axis);
  const double motion = std::sqrt(gravity / axis_m) / axis_m + orbit.mean_motion_change;
  const double anomaly = eccentric_anomaly(orbit.mean_anomaly + motion * age_s, orbit.eccentricity);
  const double plain_latitude =
      orbit.perigee + std::atan2(std::sqrt(1 - square(orbit.eccentricity)) * std::sin(anomaly),
                                 std::cos(anomaly) - orbit.eccentricity);
  const Eigen::Vector2d harmonic(std::cos(2 * plain_latitude), std::sin(2 * plain_latitude));
  const double latitude = plain_latitude + orbit.latitude_harmonics.dot(harmonic);
  const double radius_m =
      axis_m * (1 - orbit.eccentricity * std::cos(anomaly)) + orbit.radius_harmonics_m.dot(harmonic);
  const double inclination =
      orbit.inclination + orbit.inclination_rate * age_s + orbit.inclination_harmonics.dot(harmonic);

  const double scale_offset_s =
      to_gps_time({}, system == GnssSystem::beidou ? TimeScale::beidou : TimeScale::gps) - GpsTime();
  const double node = orbit.node_at_week_start + orbit.node_rate * age_s -
                      rotation * (ephemeris.orbit_time + -scale_offset_s).seconds_of_week();
  const auto about_z = [](double angle) { return Eigen::AngleAxisd(angle, Eigen::Vector3d::UnitZ()); };
  Eigen::Vector3d position_m =
      radius_m * Eigen::Vector3d(std::cos(latitude), std::sin(latitude) * std::cos(inclination),
                                 std::sin(latitude) * std::sin(inclination));
  if (is_geostationary(ephemeris.satellite)) {
    // Their elements refer to a tilted plane, in which the node is well defined.
    position_m = about_z(-rotation * age_s) * Eigen::AngleAxisd(to_radians(5), Eigen::Vector3d::UnitX()) *
                 about_z(node) * position_m;
  } else {
    position_m = about_z(node - rotation * age_s) * position_m;
  }
  return {position_m,
          -2 * std::sqrt(gravity * axis_m) * orbit.eccentricity * std::sin(anomaly) / square(kSpeedOfLight)};
}

using Motion = Eigen::Vector<double, 6>;

/// In the turning frame, with the earth's flattening.
Motion glonass_rate(const Motion& motion, const Eigen::Vector3d& lunisolar) {
  constexpr double kFlattening = 1.5 * 1.08262575e-3 * square(6378136.0);
  constexpr double kRotation = kBeidouGlonassRotationRadPerS;
  const Eigen::Vector3d position = motion.head<3>();
  const double radius2 = position.squaredNorm();
  const double central = kGravityM3PerS2 / (radius2 * std::sqrt(radius2));
  const double oblate = central * kFlattening / radius2;
  Motion rate;
  rate << motion.tail<3>(),
      -(central + oblate * (1 - 5 * square(position.z()) / radius2)) * position + lunisolar +
          Eigen::Vector3d(kRotation * (kRotation * position.x() + 2 * motion[4]),
                          kRotation * (kRotation * position.y() - 2 * motion[3]), -2 * oblate * position.z());
  return rate;
}

SatelliteState glonass_state(const GlonassOrbit& orbit, double age_s) {
  constexpr double kLongestStepS = 120;
  const int steps = 1 + static_cast<int>(std::abs(age_s) / kLongestStepS);
  const double step_s = age_s / steps;
  Motion motion;
  motion << orbit.position_m, orbit.velocity_m_per_s;
  for (int step = 0; step < steps; ++step) {
    const Motion first = glonass_rate(motion, orbit.lunisolar_m_per_s2);
    const Motion second = glonass_rate(motion + step_s / 2 * first, orbit.lunisolar_m_per_s2);
    const Motion third = glonass_rate(motion + step_s / 2 * second, orbit.lunisolar_m_per_s2);
    const Motion fourth = glonass_rate(motion + step_s * third, orbit.lunisolar_m_per_s2);
    motion += step_s / 6 * (first + 2 * second + 2 * third + fourth);
  }
  return {.position_ecef_m = motion.head<3>()};  // Its clock polynomial holds the relativistic term.
}

}  // namespace

SatelliteState state_at(const Ephemeris& ephemeris, GpsTime time) {
  const double age_s = time - ephemeris.orbit_time;
  const auto* kepler = std::get_if<KeplerOrbit>(&ephemeris.orbit);
  SatelliteState state = kepler != nullptr ? kepler_state(ephemeris, *kepler, age_s)
                                           : glonass_state(std::get<GlonassOrbit>(ephemeris.orbit), age_s);
  const double clock_age_s = time - ephemeris.clock_time;
  state.clock_s += ephemeris.clock_polynomial.dot(Eigen::Vector3d(1, clock_age_s, square(clock_age_s)));
  return state;
}

double validity_s(GnssSystem system) {
  constexpr double kTravelS = 1;
  return (system == GnssSystem::glonass ? 1800 : 7200) + kTravelS;
}

void Ephemerides::add(const Ephemeris& ephemeris) {
  std::vector<Ephemeris>& list = by_satellite_[ephemeris.satellite];
  const auto place = std::ranges::lower_bound(list, ephemeris.orbit_time, {}, &Ephemeris::orbit_time);
  if (place == list.end() || place->orbit_time != ephemeris.orbit_time) {
    list.insert(place, ephemeris);
  } else if (!ephemeris.is_healthy) {
    place->is_healthy = false;
  }
}

const Ephemeris* Ephemerides::find(SatelliteId satellite, GpsTime time) const {
  const auto entry = by_satellite_.find(satellite);
  if (entry == by_satellite_.end()) {
    return nullptr;
  }
  const std::vector<Ephemeris>& list = entry->second;
  // Galileo fits its elements to the time after their reference time, and they fail quickly before it.
  const double lead_s = satellite.system == GnssSystem::galileo ? 600 : validity_s(satellite.system);
  const auto next = std::ranges::upper_bound(list, time, {}, &Ephemeris::orbit_time);
  const Ephemeris* later = next != list.end() && next->orbit_time - time <= lead_s ? &*next : nullptr;
  const Ephemeris* earlier =
      next != list.begin() && time - std::prev(next)->orbit_time <= validity_s(satellite.system)
          ? &*std::prev(next)
          : nullptr;
  return earlier == nullptr || (later != nullptr && later->orbit_time - time < time - earlier->orbit_time)
             ? later
             : earlier;
}

std::vector<SatelliteId> Ephemerides::satellites() const {
  std::vector<SatelliteId> ids(by_satellite_.size());
  std::ranges::transform(by_satellite_, ids.begin(), [](const auto& entry) { return entry.first; });
  return ids;
}

std::optional<TimeSpan> Ephemerides::span() const {
  std::optional<TimeSpan> all;
  for (const auto& [satellite, list] : by_satellite_) {
    extend(all, list.front().orbit_time);
    extend(all, list.back().orbit_time);
  }
  return all;
}

}  // namespace backsight
