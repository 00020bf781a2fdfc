#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "engine/base/enum_names.h"

namespace backsight {

inline constexpr double kSpeedOfLight = 299792458;
inline constexpr double kEarthRotationRadPerS = 7.2921151467e-5;
inline constexpr double kL1FrequencyHz = 1575.42e6;

/// The values are RINEX's letters.
enum class GnssSystem : char {
  gps = 'G',
  glonass = 'R',
  galileo = 'E',
  beidou = 'C',
  qzss = 'J',
  navic = 'I',
  sbas = 'S',
  low_orbit = 'L',
};

constexpr auto names_of(GnssSystem /*tag*/) {
  using enum GnssSystem;
  return std::to_array<EnumName<GnssSystem>>({{gps, "GPS"},
                                              {glonass, "GLONASS"},
                                              {galileo, "Galileo"},
                                              {beidou, "BeiDou"},
                                              {qzss, "QZSS"},
                                              {navic, "NavIC"},
                                              {sbas, "SBAS"},
                                              {low_orbit, "LEO"}});
}

/// The others are read and counted, but give no ranges.
inline constexpr std::array kRangingSystems{GnssSystem::gps, GnssSystem::glonass, GnssSystem::galileo,
                                            GnssSystem::beidou};

[[nodiscard]] std::optional<GnssSystem> system_of_letter(char letter);

struct SatelliteId {
  GnssSystem system = GnssSystem::gps;
  std::uint8_t number = 0;

  auto operator<=>(const SatelliteId&) const = default;
};

/// As "G07".
[[nodiscard]] std::string to_text(SatelliteId satellite);
/// Also takes "G 7" and "G7", and the bare number that older files write for a satellite of `assumed`.
[[nodiscard]] std::optional<SatelliteId> parse_satellite(std::string_view text,
                                                         GnssSystem assumed = GnssSystem::gps);

/// Of L1, G1, E1 or B1I. Only GLONASS has channels.
[[nodiscard]] double first_frequency_hz(GnssSystem system, int channel = 0);

/// The two signals, as RINEX 3 names their codes, whose ionosphere-free combination precise clocks refer to.
struct ClockSignals {
  std::string_view first;
  std::string_view second;
  double squared_frequency_ratio = 0;
};

[[nodiscard]] ClockSignals clock_signals(GnssSystem system);

}  // namespace backsight
