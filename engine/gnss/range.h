#pragma once

#include <array>
#include <compare>
#include <cstdint>

#include <Eigen/Core>

#include "engine/base/enum_names.h"
#include "engine/base/numbers.h"
#include "engine/geodesy/geodetic.h"
#include "engine/gnss/satellite.h"

namespace backsight {

enum class RangeStatus : std::uint8_t {
  used,
  rejected,  ///< By its test.
  excluded,  ///< By the user.
  below_mask,
  unhealthy,
  no_orbit,
  alone,  ///< No other satellite shares its clock, so it says nothing about the position.
};

constexpr auto names_of(RangeStatus /*tag*/) {
  using enum RangeStatus;
  return std::to_array<EnumName<RangeStatus>>({{used, "used"},
                                               {rejected, "rejected"},
                                               {excluded, "excluded"},
                                               {below_mask, "below-mask"},
                                               {unhealthy, "unhealthy"},
                                               {no_orbit, "no-orbit"},
                                               {alone, "alone"}});
}

enum class IonosphereSource : std::uint8_t { map, klobuchar, none };

/// Where a range's corrections fell short of the best products.
struct Shortfalls {
  bool has_broadcast_orbit = false;
  bool has_sp3_clock = false;
  IonosphereSource ionosphere = IonosphereSource::map;
  float code_bias_sigma_m = 0;  ///< Of the biases that no file gave.
  float antenna_sigma_m = 0;
};

/// Ranges share a receiver clock if they share a system and a product: each product has its own time.
struct ClockGroup {
  GnssSystem system = GnssSystem::gps;
  int product = 0;

  auto operator<=>(const ClockGroup&) const = default;
};

enum class ErrorSource : std::uint8_t {
  // Shared by all satellites.
  troposphere,
  ionosphere_level,
  ionosphere_east,
  ionosphere_north,
  receiver_antenna,
  position,
  // A satellite's own.
  ionosphere,
  orbit_and_clock,
  code_bias,
  multipath,
  ambiguity,
};

struct ErrorKey {
  ErrorSource source = ErrorSource::troposphere;
  SatelliteId satellite;
  std::int64_t issue = 0;  ///< Another ephemeris or model has another error.

  auto operator<=>(const ErrorKey&) const = default;
};

/// An error that lasts: a Gauss-Markov process of unit variance, and what it does to a range.
struct SlowError {
  ErrorKey key;
  double on_code_m = 0;
  double on_phase_m = 0;
  double correlation_s = kInfinity;
};

/// One satellite at one epoch, compared with what a receiver without clock error would see at some place.
struct Range {
  SatelliteId satellite;
  RangeStatus status = RangeStatus::used;
  ClockGroup clock;
  SkyDirection direction{kUndefined, kUndefined};
  Eigen::Vector3d gradient = Eigen::Vector3d::Zero();  ///< Of the computed range by east, north and up.
  double code_m = kUndefined;                          ///< Observed - computed.
  double phase_m = kUndefined;                         ///< The same, with its ambiguity and wind-up left in.
  double wavelength_m = 0;
  double wind_up_cycles = 0;
  bool lost_lock = false;
  double code_noise_m = 0;  ///< The white part.
  double phase_noise_m = 0;
  std::array<SlowError, 9> errors;
  Shortfalls shortfalls;

  /// Of all its errors together.
  [[nodiscard]] double code_sigma_m() const {
    double variance_m2 = square(code_noise_m);
    for (const SlowError& error : errors) {
      variance_m2 += square(error.on_code_m);
    }
    return std::sqrt(variance_m2);
  }
  /// Whether it is compared with the solution, as a part of it or not.
  [[nodiscard]] bool has_row() const { return status <= RangeStatus::excluded; }
};

}  // namespace backsight
