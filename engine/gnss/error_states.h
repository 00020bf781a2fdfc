#pragma once

#include <functional>
#include <optional>
#include <vector>

#include <Eigen/Core>

#include "engine/gnss/range.h"

namespace backsight {

/// What a filter knows of the errors that last from epoch to epoch: their estimates and covariance.
class ErrorStates {
 public:
  /// Each fades towards its prior.
  void advance(double seconds);
  void keep_only(const std::function<bool(const ErrorKey&)>& is_wanted);

  [[nodiscard]] std::optional<Eigen::Index> find(const ErrorKey& key) const;
  /// A new error starts at its prior.
  Eigen::Index find_or_add(const SlowError& error);

  [[nodiscard]] Eigen::Index size() const { return values_.size(); }
  [[nodiscard]] const Eigen::VectorXd& values() const { return values_; }
  [[nodiscard]] const Eigen::MatrixXd& covariance() const { return covariance_; }

  /// Rows of: innovation = free_jacobian * unknowns without a prior + state_jacobian * errors of the states +
  /// noise.
  struct Rows {
    Eigen::VectorXd innovations;
    Eigen::VectorXd noise_variances;
    Eigen::MatrixXd free_jacobian;
    Eigen::MatrixXd state_jacobian;
  };

  /// Learns from the `observed` rows, which must determine the free unknowns. Then each of the `defining`
  /// rows adds a constant state: what is left of that row's innovation.
  void update(const Rows& observed, const Rows& defining, const std::vector<ErrorKey>& new_keys);

 private:
  std::vector<ErrorKey> keys_;
  std::vector<double> correlations_s_;
  Eigen::VectorXd values_;
  Eigen::MatrixXd covariance_;
};

}  // namespace backsight
