#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <vector>

#include "engine/adjustment/quality.h"
#include "engine/gnss/range_equations.h"

namespace backsight {

enum class EpochStatus : std::uint8_t {
  passed,
  unchecked,  ///< There is no redundancy.
  doubtful,   ///< It passes, but most epochs around it fail, so it may pass by chance.
  failed,     ///< There is a position, but a test fails or too many ranges were rejected.
  too_few_satellites,
  no_orbits,
  no_fit,  ///< The ranges contradict each other too much to give any place.
};

constexpr auto names_of(EpochStatus /*tag*/) {
  using enum EpochStatus;
  return std::to_array<EnumName<EpochStatus>>({{passed, "passed"},
                                               {unchecked, "unchecked"},
                                               {doubtful, "doubtful"},
                                               {failed, "failed"},
                                               {too_few_satellites, "too-few-satellites"},
                                               {no_orbits, "no-orbits"},
                                               {no_fit, "no-fit"}});
}

enum class PhaseStatus : std::uint8_t { none, used, started, slipped };

constexpr auto names_of(PhaseStatus /*tag*/) {
  using enum PhaseStatus;
  return std::to_array<EnumName<PhaseStatus>>(
      {{none, "none"}, {used, "used"}, {started, "started"}, {slipped, "slipped"}});
}

/// In single precision, since a day at 1 Hz has millions of them. NaN where a figure does not exist.
struct SatelliteResult {
  static constexpr float kNone = std::numeric_limits<float>::quiet_NaN();

  SatelliteId satellite;
  RangeStatus status = RangeStatus::no_orbit;
  PhaseStatus phase = PhaseStatus::none;
  Shortfalls shortfalls;
  float azimuth_rad = kNone;
  float elevation_rad = kNone;
  float residual_m = kNone;  ///< Of the code, at the solved position and clock.
  float sigma_m = kNone;     ///< Of all the code's errors together.
  float w = kNone;
  float redundancy = kNone;
  float mdb_m = kNone;
  float horizontal_shift_m = kNone;  ///< Of the position, by a bias of MDB size.
  float vertical_shift_m = kNone;
  float phase_residual_m = kNone;
  float phase_w = kNone;
  float phase_mdb_m = kNone;
};

struct SatelliteDop {
  double geometric = kUndefined;
  double position = kUndefined;
  double horizontal = kUndefined;
  double vertical = kUndefined;
};

struct EpochSolution {
  GpsTime time;
  EpochStatus status = EpochStatus::too_few_satellites;
  Eigen::Vector3d marker_ecef_m = Eigen::Vector3d::Constant(kUndefined);
  double clock_m = kUndefined;  ///< Against the first system in use.
  Eigen::Matrix4d covariance_m2 = Eigen::Matrix4d::Constant(kUndefined);  ///< East, north, up and that clock.
  SatelliteDop dop;
  HypothesisTest global_test;
  std::vector<SatelliteResult> satellites;

  [[nodiscard]] bool has_position() const { return status <= EpochStatus::failed; }
  [[nodiscard]] Eigen::Vector3d sigma_enu_m() const { return covariance_m2.diagonal().head<3>().cwiseSqrt(); }
  [[nodiscard]] std::size_t count(RangeStatus wanted) const;
  /// Null if the epoch has no such satellite.
  [[nodiscard]] const SatelliteResult* find(SatelliteId satellite) const;
};

/// The solution of range equations with its quality. The first blocks are the rows.
struct RangeAnalysis {
  Eigen::VectorXd state;
  Quality quality;
};

/// Least squares on the rows in use. Nothing on a rank defect.
[[nodiscard]] std::optional<RangeAnalysis> analyse_ranges(const RangeEquations& equations,
                                                          const TestThresholds& thresholds);

/// Directions and statuses, and the figures of those rows whose qualities are given.
[[nodiscard]] std::vector<SatelliteResult> satellite_results(const RangeEquations& equations,
                                                             const Eigen::VectorXd& offset_and_own,
                                                             std::span<const BlockQuality> row_qualities);

[[nodiscard]] SatelliteDop dop_of(const RangeEquations& equations);

/// Without an analysis it says why there is no position.
[[nodiscard]] EpochSolution summarise_epoch(const RangeEquations& equations,
                                            const std::optional<RangeAnalysis>& analysis);

}  // namespace backsight
