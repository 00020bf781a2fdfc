#pragma once

#include <optional>
#include <vector>

#include <Eigen/Core>

#include "engine/geodesy/geodetic.h"
#include "engine/geodesy/gps_time.h"

namespace backsight {

inline constexpr double kL1MetresPerTecUnit = 0.162372;

struct KlobucharModel {
  GpsTime time;  ///< About when it was broadcast.
  Eigen::Vector4d amplitude = Eigen::Vector4d::Zero();
  Eigen::Vector4d period = Eigen::Vector4d::Zero();
};

/// By IS-GPS-200, 20.3.3.5.2.5.
[[nodiscard]] double slant_l1_delay_m(const KlobucharModel& model, GpsTime time, const Geodetic& place,
                                      const SkyDirection& direction);

/// Where a signal crosses a thin shell.
struct PiercePoint {
  double latitude_rad = 0;
  double longitude_rad = 0;
  double slant_factor = 1;
  double distance_m = 0;  ///< Along the shell, from above the receiver.
};

inline constexpr double kUsualShellRadiusM = 6821e3;

[[nodiscard]] PiercePoint pierce_point(const Geodetic& place, const SkyDirection& direction,
                                       double shell_radius_m = kUsualShellRadiusM);

struct GridAxis {
  double first_deg = 0;
  double step_deg = 1;
  Eigen::Index count = 0;
};

struct TecMap {
  GpsTime time;
  Eigen::MatrixXf tec_units;  ///< Latitudes by longitudes; NaN where there is no value.
};

struct TecMaps {
  double shell_radius_m = kUsualShellRadiusM;
  GridAxis latitudes;
  GridAxis longitudes;
  std::vector<TecMap> maps;  ///< In rising time.
};

/// Between the two maps around the time, each turned with the sun. Nothing outside them or beside a missing
/// cell.
[[nodiscard]] std::optional<double> vertical_tec_units(const TecMaps& maps, GpsTime time,
                                                       const PiercePoint& point);

}  // namespace backsight
