#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "engine/geodesy/gps_time.h"
#include "engine/gnss/satellite.h"

namespace backsight {

/// The delay of one code in a satellite less that of another, or with no other, less that of the clock
/// product.
struct CodeBias {
  SatelliteId satellite;
  std::string code;  ///< As RINEX 3 names it.
  std::string other_code;
  double delay_m = 0;
  std::optional<TimeSpan> span;
};

/// The satellites' code biases of one file. Files are kept apart, since each has its own datum.
class CodeBiases {
 public:
  /// Biases drift by about a centimetre a month, but a satellite's number may pass to another.
  static constexpr double kUsableAgeS = 45 * kSecondsPerDay;

  void add(CodeBias bias);

  [[nodiscard]] const std::optional<TimeSpan>& span() const { return span_; }
  /// The delay of one code less that of the other.
  [[nodiscard]] std::optional<double> difference_m(SatelliteId satellite, std::string_view code,
                                                   std::string_view other_code, GpsTime time) const;
  /// The delay of the first of the clock signals less that of the second.
  [[nodiscard]] std::optional<double> between_frequencies_m(SatelliteId satellite, GpsTime time) const;

 private:
  [[nodiscard]] std::optional<double> listed_m(SatelliteId satellite, std::string_view code,
                                               std::string_view other_code, GpsTime time) const;

  std::map<SatelliteId, std::vector<CodeBias>> by_satellite_;
  std::optional<TimeSpan> span_;
};

}  // namespace backsight
