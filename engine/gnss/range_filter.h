#pragma once

#include <map>
#include <optional>
#include <vector>

#include "engine/gnss/epoch_solution.h"
#include "engine/gnss/error_states.h"
#include "engine/gnss/gnss_options.h"

namespace backsight {

/// Carries ambiguities, the slow errors of products and atmosphere, and a static position from epoch to
/// epoch. Clocks, and a kinematic position, are free at each epoch.
class RangeFilter {
 public:
  explicit RangeFilter(const GnssOptions& options);

  /// Where the next ranges must be computed, once there is a static position.
  [[nodiscard]] const std::optional<Eigen::Vector3d>& static_position_ecef_m() const {
    return static_ecef_m_;
  }
  void forget_position();

  /// For an epoch without a position, whose flags of lost lock still count.
  void pass_over(const std::vector<Range>& ranges);

  /// Moves on to an epoch, and gives its equations with all that the earlier ones taught.
  [[nodiscard]] RangeEquations predict(GpsTime time, const Eigen::Vector3d& origin_ecef_m,
                                       std::vector<Range> ranges);

  /// Tests the predicted equations, leaves out faulty codes and slipped phases, and learns from the rest.
  /// An epoch that still fails teaches nothing, and several in a row start the filter afresh.
  [[nodiscard]] EpochSolution correct(RangeEquations& equations);

 private:
  struct Arc {
    ClockGroup clock;
    GpsTime last_seen;
    double wind_up_cycles = 0;
  };

  void follow_arcs(GpsTime time, std::vector<Range>& ranges);
  void add_rows(RangeEquations& equations) const;
  [[nodiscard]] Eigen::RowVectorXd state_jacobian(const RangeEquations& equations, const RangeRow& row) const;
  [[nodiscard]] ErrorStates::Rows rows_for(const RangeEquations& equations,
                                           const std::vector<RangeRow>& rows) const;
  [[nodiscard]] RangeRow phase_row(const RangeEquations& equations, RangeRow code_row) const;
  /// A clock jump of a millisecond in the phases alone would leave no digits in the sum of squares.
  void centre_phases(RangeEquations& equations);
  void learn(const RangeEquations& equations, EpochSolution& epoch);

  bool uses_phase_;
  bool is_static_;
  TestThresholds thresholds_;
  std::optional<GpsTime> time_;
  ErrorStates states_;
  std::map<SatelliteId, Arc> arcs_;
  std::optional<Eigen::Vector3d> static_ecef_m_;
  double phase_start_m_ = 0;
  int failures_in_a_row_ = 0;
};

}  // namespace backsight
