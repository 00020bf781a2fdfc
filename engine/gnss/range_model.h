#pragma once

#include <optional>
#include <span>
#include <vector>

#include "engine/gnss/transmission.h"

namespace backsight {

/// An epoch's ranges as they would be at any marker position.
class RangeModel {
 public:
  RangeModel(const Observations& observations, std::size_t epoch, const Products& products,
             const GnssOptions& options);

  /// From the codes alone and the earth's centre, good to some tens of metres. Nothing with too few ranges.
  [[nodiscard]] std::optional<Eigen::Vector3d> rough_position_ecef_m() const;

  /// One for each satellite of the chosen systems, in the file's order. The marker is free of the solid tide.
  [[nodiscard]] std::vector<Range> ranges_at(const Eigen::Vector3d& marker_ecef_m) const;

  /// Only what is known of them without a position: they have no values.
  [[nodiscard]] std::vector<Range> unplaced_ranges() const;

  [[nodiscard]] GpsTime time() const { return time_; }

 private:
  const Products* products_;
  const GnssOptions* options_;
  GpsTime time_;
  Eigen::Vector3d phase_centre_enu_m_;
  bool knows_phase_centre_ = false;
  std::vector<Transmission> transmissions_;
};

/// Marks the ranges whose clock no other range in use shares.
void mark_lone_ranges(std::span<Range> ranges);

}  // namespace backsight
