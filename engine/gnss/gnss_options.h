#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "engine/base/enum_names.h"
#include "engine/gnss/satellite.h"
#include "engine/stats/test_thresholds.h"

namespace backsight {

enum class GnssMode : std::uint8_t {
  single_point,  ///< Code alone.
  ppp,           ///< Code and phase, with float ambiguities.
};

constexpr auto names_of(GnssMode /*tag*/) {
  return std::to_array<EnumName<GnssMode>>({{GnssMode::single_point, "spp"}, {GnssMode::ppp, "ppp"}});
}

struct GnssOptions {
  GnssMode mode = GnssMode::single_point;
  bool is_static = false;
  std::vector<GnssSystem> systems{kRangingSystems.begin(), kRangingSystems.end()};
  std::vector<SatelliteId> excluded;
  double mask_deg = 10;
  double code_sigma_m = 0.3;  ///< At the zenith, of noise and multipath together.
  double phase_sigma_m = 0.02;
  TestLevels levels;

  bool operator==(const GnssOptions&) const = default;
};

/// Throws InputError.
void validate(const GnssOptions& options);

/// From letters such as "GREC". Throws InputError.
[[nodiscard]] std::vector<GnssSystem> parse_systems(std::string_view letters);
[[nodiscard]] std::string system_letters(const std::vector<GnssSystem>& systems);

}  // namespace backsight
