#pragma once

#include <vector>

#include "engine/gnss/gnss_options.h"
#include "engine/gnss/observations.h"
#include "engine/gnss/products.h"
#include "engine/gnss/range.h"

namespace backsight {

/// The satellite's side of a range, which does not depend on where the receiver is.
struct Transmission {
  SatelliteObservation observation;
  RangeStatus status = RangeStatus::no_orbit;
  ClockGroup clock;
  Eigen::Vector3d antenna_ecef_m = Eigen::Vector3d::Zero();  ///< In the frame of the moment of sending.
  Eigen::Matrix3d ecef_from_body = Eigen::Matrix3d::Identity();
  double clock_m = 0;
  double code_delay_m = 0;
  double frequency_hz = kL1FrequencyHz;
  bool knows_frequency = true;
  bool has_bias_product = false;
  SlowError orbit_and_clock;
  double code_bias_sigma_m = 0;
  Shortfalls shortfalls;
};

/// For the satellites of the chosen systems, from the best products that cover each.
[[nodiscard]] std::vector<Transmission> transmissions_of(const Observations& observations,
                                                         const ObservationEpoch& epoch,
                                                         const Products& products,
                                                         const GnssOptions& options);

/// The signal-in-space range error that is assumed for a broadcast orbit and clock.
[[nodiscard]] double broadcast_sigma_m(GnssSystem system);

/// From the receiver to where the satellite was, in the frame of the moment of arrival.
[[nodiscard]] Eigen::Vector3d line_of_sight_m(const Eigen::Vector3d& satellite_ecef_m,
                                              const Eigen::Vector3d& receiver_ecef_m);

}  // namespace backsight
