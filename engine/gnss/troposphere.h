#pragma once

#include <Eigen/Core>

#include "engine/geodesy/geodetic.h"
#include "engine/geodesy/gps_time.h"

namespace backsight {

/// Saastamoinen's zenith delays in a standard atmosphere, with Niell's (1996) mapping functions.
class Troposphere {
 public:
  Troposphere(const Geodetic& place, GpsTime time);

  [[nodiscard]] double zenith_hydrostatic_m() const { return hydrostatic_m_; }
  [[nodiscard]] double hydrostatic_mapping(double sin_elevation) const;
  [[nodiscard]] double wet_mapping(double sin_elevation) const;
  [[nodiscard]] double slant_delay_m(double sin_elevation) const {
    return hydrostatic_m_ * hydrostatic_mapping(sin_elevation) + wet_m_ * wet_mapping(sin_elevation);
  }

 private:
  double height_m_;
  double hydrostatic_m_ = 0;
  double wet_m_ = 0;
  Eigen::Vector3d hydrostatic_terms_;
  Eigen::Vector3d wet_terms_;
};

}  // namespace backsight
