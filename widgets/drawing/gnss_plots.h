#pragma once

#include "engine/gnss/gnss_solution.h"
#include "widgets/drawing/plot.h"

namespace backsight {

/// A solution's charts. Long series are thinned so that their extremes stay.
class GnssPlots {
 public:
  /// The solution must outlive this, and have an epoch with a position.
  explicit GnssPlots(const GnssSolution& solution);

  [[nodiscard]] Plot position() const;
  [[nodiscard]] Plot sigmas() const;
  [[nodiscard]] Plot geometry() const;
  [[nodiscard]] Plot residuals() const;
  [[nodiscard]] Plot ground_track() const;

  [[nodiscard]] double time_coordinate(GpsTime time) const { return (time - zero_) / unit_s_; }
  /// From the median position.
  [[nodiscard]] Eigen::Vector3d offset_enu_m(const EpochSolution& epoch) const {
    return enu_from_ecef_ * (epoch.marker_ecef_m - median_ecef_m_);
  }

 private:
  using ValueOf = std::function<double(const EpochSolution&)>;

  [[nodiscard]] Plot over_time(const QString& title,
                               const std::vector<std::pair<QString, ValueOf>>& series) const;

  const GnssSolution* solution_;
  GpsTime zero_;
  double unit_s_ = 60;
  Eigen::Vector3d median_ecef_m_;
  Eigen::Matrix3d enu_from_ecef_;
};

[[nodiscard]] Plot epoch_correlation_plot(const EpochSolution& epoch);
[[nodiscard]] QStringList epoch_unknown_names();

}  // namespace backsight
