#include "engine/gnss/satellite.h"

#include <charconv>

#include <fmt/format.h>

#include "engine/base/numbers.h"

namespace backsight {

std::optional<GnssSystem> system_of_letter(char letter) {
  return std::string_view("GRECJISL").find(letter) == std::string_view::npos
             ? std::nullopt
             : std::optional(static_cast<GnssSystem>(letter));
}

std::string to_text(SatelliteId satellite) {
  return fmt::format("{}{:02}", static_cast<char>(satellite.system), satellite.number);
}

std::optional<SatelliteId> parse_satellite(std::string_view text, GnssSystem assumed) {
  SatelliteId satellite{.system = assumed};
  if (const auto system = text.empty() ? std::nullopt : system_of_letter(text.front())) {
    satellite.system = *system;
    text.remove_prefix(1);
  }
  while (text.starts_with(' ')) {
    text.remove_prefix(1);
  }
  const auto [end, error] = std::from_chars(text.begin(), text.end(), satellite.number);
  return error == std::errc() && end == text.end() && satellite.number > 0 ? std::optional(satellite)
                                                                           : std::nullopt;
}

double first_frequency_hz(GnssSystem system, int channel) {
  if (system == GnssSystem::glonass) {
    return 1602e6 + channel * 0.5625e6;
  }
  return system == GnssSystem::beidou ? 1561.098e6 : kL1FrequencyHz;
}

ClockSignals clock_signals(GnssSystem system) {
  switch (system) {
    case GnssSystem::glonass:
      return {"C1P", "C2P", square(9.0 / 7)};
    case GnssSystem::galileo:
      return {"C1C", "C5Q", square(1575.42 / 1176.45)};
    case GnssSystem::beidou:
      return {"C2I", "C6I", square(1561.098 / 1268.52)};
    default:
      return {"C1W", "C2W", square(1575.42 / 1227.6)};
  }
}

}  // namespace backsight
