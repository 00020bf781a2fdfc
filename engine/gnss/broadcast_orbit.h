#pragma once

#include <map>
#include <optional>
#include <variant>
#include <vector>

#include <Eigen/Core>

#include "engine/geodesy/gps_time.h"
#include "engine/gnss/satellite.h"

namespace backsight {

/// The elements that GPS, Galileo and BeiDou broadcast. Angles are radians, and rates are per second.
struct KeplerOrbit {
  double root_semi_major_axis = 0;
  double eccentricity = 0;
  double inclination = 0;
  double inclination_rate = 0;
  double node_at_week_start = 0;
  double node_rate = 0;
  double perigee = 0;
  double mean_anomaly = 0;
  double mean_motion_change = 0;
  // Each holds the amplitudes of the cosine and the sine of twice the argument of latitude.
  Eigen::Vector2d latitude_harmonics = Eigen::Vector2d::Zero();
  Eigen::Vector2d radius_harmonics_m = Eigen::Vector2d::Zero();
  Eigen::Vector2d inclination_harmonics = Eigen::Vector2d::Zero();
};

struct GlonassOrbit {
  Eigen::Vector3d position_m = Eigen::Vector3d::Zero();
  Eigen::Vector3d velocity_m_per_s = Eigen::Vector3d::Zero();
  Eigen::Vector3d lunisolar_m_per_s2 = Eigen::Vector3d::Zero();
  int channel = 0;
};

struct Ephemeris {
  SatelliteId satellite;
  GpsTime clock_time;
  GpsTime orbit_time;
  Eigen::Vector3d clock_polynomial = Eigen::Vector3d::Zero();  ///< Seconds, in rising powers of seconds.
  std::variant<KeplerOrbit, GlonassOrbit> orbit;
  double delay_from_own_clock_s = 0;      ///< Of the first frequency's code.
  double delay_from_precise_clock_s = 0;  ///< The same, against the signals of precise clocks.
  double accuracy_m = 0;                  ///< As the system states it.
  bool is_healthy = true;
};

struct SatelliteState {
  Eigen::Vector3d position_ecef_m = Eigen::Vector3d::Zero();
  double clock_s = 0;  ///< With the periodic relativistic term.
};

/// Of the antenna, by the systems' interface documents.
[[nodiscard]] SatelliteState state_at(const Ephemeris& ephemeris, GpsTime time);

/// How long before and after its orbit time an ephemeris is used.
[[nodiscard]] double validity_s(GnssSystem system);

class Ephemerides {
 public:
  void add(const Ephemeris& ephemeris);

  /// The valid one nearest in time, or null.
  [[nodiscard]] const Ephemeris* find(SatelliteId satellite, GpsTime time) const;
  [[nodiscard]] std::vector<SatelliteId> satellites() const;
  [[nodiscard]] std::optional<TimeSpan> span() const;

 private:
  std::map<SatelliteId, std::vector<Ephemeris>> by_satellite_;  // In rising orbit time.
};

}  // namespace backsight
