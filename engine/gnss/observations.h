#pragma once

#include <array>
#include <map>
#include <string>
#include <vector>

#include <Eigen/Core>

#include "engine/base/numbers.h"
#include "engine/geodesy/gps_time.h"
#include "engine/gnss/satellite.h"

namespace backsight {

/// One satellite on its first frequency.
struct SatelliteObservation {
  SatelliteId satellite;
  char code_attribute = 'C';  ///< The last letter of the code's RINEX 3 name.
  bool lost_lock = false;
  float strength_db_hz = 0;  ///< 0 if the file does not say.
  double code_m = 0;
  double phase_cycles = kUndefined;
};

struct AntennaSetup {
  std::string type;  ///< With the radome, as ANTEX spells it.
  Eigen::Vector3d from_marker_enu_m = Eigen::Vector3d::Zero();
};

struct ObservationEpoch {
  GpsTime time;           ///< By the receiver's clock.
  std::size_t setup = 0;  ///< A new one begins when the file says that the antenna was moved or changed.
  std::vector<SatelliteObservation> satellites;
};

/// The header's position is not kept: no solution may lean on it.
struct Observations {
  std::string marker_name;
  std::string receiver_type;
  std::vector<AntennaSetup> setups;
  std::map<SatelliteId, int> glonass_channels;
  std::vector<ObservationEpoch> epochs;  ///< In rising time.
};

}  // namespace backsight
