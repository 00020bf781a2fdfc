#include "engine/gnss/code_biases.h"

#include <algorithm>
#include <utility>

#include "engine/base/numbers.h"

namespace backsight {

void CodeBiases::add(CodeBias bias) {
  if (bias.span) {
    extend(span_, bias.span->first);
    extend(span_, bias.span->last);
  }
  by_satellite_[bias.satellite].push_back(std::move(bias));
}

std::optional<double> CodeBiases::listed_m(SatelliteId satellite, std::string_view code,
                                           std::string_view other_code, GpsTime time) const {
  const auto entry = by_satellite_.find(satellite);
  if (entry == by_satellite_.end()) {
    return std::nullopt;
  }
  std::optional<double> nearest_m;
  double least_age_s = kUsableAgeS;
  for (const CodeBias& bias : entry->second) {
    if (bias.code == code && bias.other_code == other_code) {
      const double age_s = bias.span ? std::max({0.0, bias.span->first - time, time - bias.span->last}) : 0;
      if (age_s <= least_age_s) {
        least_age_s = age_s;
        nearest_m = bias.delay_m;
      }
    }
  }
  return nearest_m;
}

std::optional<double> CodeBiases::difference_m(SatelliteId satellite, std::string_view code,
                                               std::string_view other_code, GpsTime time) const {
  if (const auto direct_m = listed_m(satellite, code, other_code, time)) {
    return direct_m;
  }
  if (const auto reverse_m = listed_m(satellite, other_code, code, time)) {
    return -*reverse_m;
  }
  const auto own_m = listed_m(satellite, code, {}, time);
  const auto other_m = listed_m(satellite, other_code, {}, time);
  return own_m && other_m ? std::optional(*own_m - *other_m) : std::nullopt;
}

std::optional<double> CodeBiases::between_frequencies_m(SatelliteId satellite, GpsTime time) const {
  const ClockSignals signals = clock_signals(satellite.system);
  const auto delay_m = difference_m(satellite, signals.first, signals.second, time);
  return !delay_m && satellite.system == GnssSystem::galileo ? difference_m(satellite, "C1X", "C5X", time)
                                                             : delay_m;
}

}  // namespace backsight
