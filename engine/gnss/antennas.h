#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include <Eigen/Core>

#include "engine/geodesy/gps_time.h"
#include "engine/gnss/satellite.h"

namespace backsight {

struct SatelliteAntenna {
  std::optional<GpsTime> valid_from;
  std::optional<GpsTime> valid_until;
  /// From the centre of mass to the phase centre that precise clocks refer to, along the body's axes.
  Eigen::Vector3d offset_m = Eigen::Vector3d::Zero();
};

struct Antennas {
  std::map<SatelliteId, std::vector<SatelliteAntenna>> satellites;
  /// By type and radome: from the reference point to the L1 phase centre, east, north and up.
  std::map<std::string, Eigen::Vector3d> receiver_offsets_m;

  [[nodiscard]] std::optional<Eigen::Vector3d> satellite_offset_m(SatelliteId satellite, GpsTime time) const;
  /// An unknown radome is taken for none.
  [[nodiscard]] std::optional<Eigen::Vector3d> receiver_offset_m(const std::string& type) const;
};

/// The nominal attitude: z to the earth, x to the sun's side. Its columns are the body's axes.
[[nodiscard]] Eigen::Matrix3d ecef_from_body(const Eigen::Vector3d& satellite_ecef_m,
                                             const Eigen::Vector3d& sun_ecef_m);

/// The phase that the turn between the two antennas adds (Wu et al. 1993), between -0.5 and 0.5 cycles. The
/// receiver's antenna is taken to point north.
[[nodiscard]] double wind_up_cycles(const Eigen::Matrix3d& enu_from_body,
                                    const Eigen::Vector3d& to_satellite_enu);

}  // namespace backsight
