#pragma once

#include <cstdint>
#include <vector>

#include "engine/gnss/observations.h"
#include "engine/gnss/products.h"

namespace backsight {

struct GnssScenario {
  GpsTime start;
  std::size_t epochs = 120;
  double interval_s = 30;
  Eigen::Vector3d marker_ecef_m = Eigen::Vector3d::Zero();
  Eigen::Vector3d velocity_ecef_m_per_s = Eigen::Vector3d::Zero();
  double antenna_height_m = 0;
  std::vector<GnssSystem> systems{GnssSystem::gps, GnssSystem::galileo};  ///< GLONASS is not simulated.
  double error_scale = 1;  ///< Of noise, multipath and the errors of the broadcast products.
  std::uint64_t seed = 1;

  [[nodiscard]] Eigen::Vector3d true_marker_ecef_m(GpsTime time) const {
    return marker_ecef_m + (time - start) * velocity_ecef_m_per_s;
  }
};

struct SimulatedGnss {
  Observations observations;
  std::vector<Ephemeris> ephemerides;
  KlobucharModel klobuchar;

  [[nodiscard]] Products products() const;
};

/// Code and phase of made-up constellations with the real ones' orbit sizes, and their navigation messages.
[[nodiscard]] SimulatedGnss simulate_gnss(const GnssScenario& scenario);

}  // namespace backsight
