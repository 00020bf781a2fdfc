#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include <Eigen/Core>

#include "engine/geodesy/gps_time.h"
#include "engine/gnss/satellite.h"

namespace backsight {

template <typename Value>
struct Sample {
  GpsTime time;
  Value value;
};

/// The values of one analysis centre, at one interval. A missing value has no sample.
template <typename Value>
struct Series {
  std::string agency;
  double interval_s = 0;
  std::map<SatelliteId, std::vector<Sample<Value>>> samples;  ///< In rising time.
};

struct OrbitSeries : Series<Eigen::Vector3d> {
  std::string frame;
  Series<double> clocks_s;
};
using ClockSeries = Series<double>;

/// Takes in the samples of another file of the same series. Of two at one time the first stays.
void merge(OrbitSeries& series, const OrbitSeries& more);
void merge(ClockSeries& series, const ClockSeries& more);

struct OrbitPoint {
  Eigen::Vector3d position_ecef_m;  ///< Of the centre of mass.
  Eigen::Vector3d velocity_ecef_m_per_s;
};

/// By a polynomial through ten samples in a row. Nothing in a gap or beyond the ends.
[[nodiscard]] std::optional<OrbitPoint> interpolate(const OrbitSeries& series, SatelliteId satellite,
                                                    GpsTime time);

struct ClockPoint {
  double offset_s = 0;
  double wander_m2_per_s = 0;  ///< The strength of the clock's random walk, judged from the samples around.
};

/// Linear between two samples. Nothing in a gap or beyond the ends.
[[nodiscard]] std::optional<ClockPoint> interpolate(const ClockSeries& series, SatelliteId satellite,
                                                    GpsTime time);

}  // namespace backsight
