#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "engine/adjustment/adjustment_model.h"
#include "engine/geodesy/gps_time.h"
#include "engine/gnss/range.h"

namespace backsight {

enum class RowKind : std::uint8_t {
  code,
  phase,
  position,  ///< One coordinate, as the earlier epochs of a static occupation give it.
};

struct RangeRow {
  RowKind kind = RowKind::code;
  std::size_t range = 0;   ///< Index into RangeEquations::ranges.
  Eigen::Index clock = 0;  ///< Index into RangeEquations::clocks.
  Eigen::Vector3d gradient = Eigen::Vector3d::Zero();
  double residual_m = 0;  ///< Observed - computed, at the origin and the clock's start.
  double sigma_m = 0;     ///< Of the error that no other row shares.
  bool is_used = true;
};

struct ReceiverClock {
  ClockGroup group;
  double start_m = 0;
};

/// An epoch's observations, linear in the marker's offset east, north and up from an origin.
///
/// Their own unknowns are the clocks, then one offset of all phases against the codes if a phase is used,
/// then the shared errors. Those are independent and have unit variance, which each one's prior states.
struct RangeEquations {
  GpsTime time;
  Eigen::Vector3d origin_ecef_m = Eigen::Vector3d::Zero();
  std::vector<Range> ranges;
  std::vector<ReceiverClock> clocks;
  std::vector<RangeRow> rows;
  Eigen::MatrixXd shared_errors_m;  ///< Rows by errors.

  [[nodiscard]] bool uses_phase() const;
  /// The clocks and the phases' offset.
  [[nodiscard]] Eigen::Index free_unknowns() const { return std::ssize(clocks) + (uses_phase() ? 1 : 0); }
  [[nodiscard]] Eigen::Index own_unknowns() const { return free_unknowns() + shared_errors_m.cols(); }
  /// The rows, then the priors.
  [[nodiscard]] std::size_t block_count() const {
    return rows.size() + static_cast<std::size_t>(shared_errors_m.cols());
  }
  /// A row's derivatives by the offset and the free unknowns.
  [[nodiscard]] Eigen::RowVectorXd free_jacobian(const RangeRow& row) const;

  /// The own unknowns are the last of the adjustment's, and `offset_jacobian` has a column for each of the
  /// others.
  void linearise(const Eigen::Vector3d& offset_enu_m, const Eigen::Matrix3Xd& offset_jacobian,
                 const Eigen::Ref<const Eigen::VectorXd>& own_values,
                 std::span<ObservationBlock> blocks) const;
  /// Zeros the weights of the rows that are not used.
  void leave_out_unused(std::span<BlockVector> weights) const;
};

/// Clocks and one code row for each range that is compared, with its white noise alone.
[[nodiscard]] RangeEquations code_rows(GpsTime time, const Eigen::Vector3d& origin_ecef_m,
                                       std::vector<Range> ranges);

/// For an epoch that stands alone: a satellite's own errors join its noise, and the atmosphere's are shared.
[[nodiscard]] RangeEquations single_epoch_equations(GpsTime time, const Eigen::Vector3d& origin_ecef_m,
                                                    std::vector<Range> ranges);

/// The ranges with no other sensor. The state is the offset, then the own unknowns.
class RangeAdjustment final : public AdjustmentModel {
 public:
  explicit RangeAdjustment(const RangeEquations& equations) : equations_(&equations) {}

  void linearise(const Eigen::VectorXd& state, std::vector<ObservationBlock>& blocks) const override;
  [[nodiscard]] Eigen::VectorXd moved(const Eigen::VectorXd& state,
                                      const Eigen::VectorXd& step) const override {
    return state + step;
  }

 private:
  const RangeEquations* equations_;
};

}  // namespace backsight
