#include "engine/gnss/error_states.h"

#include <algorithm>
#include <cmath>

#include <Eigen/Cholesky>
#include <Eigen/SparseCore>

namespace backsight {

void ErrorStates::advance(double seconds) {
  const Eigen::VectorXd kept =
      (-seconds / Eigen::Map<const Eigen::ArrayXd>(correlations_s_.data(), size())).exp();
  values_.array() *= kept.array();
  covariance_ = kept.asDiagonal() * covariance_ * kept.asDiagonal();
  covariance_.diagonal().array() += 1 - kept.array().square();
}

void ErrorStates::keep_only(const std::function<bool(const ErrorKey&)>& is_wanted) {
  std::vector<Eigen::Index> kept;
  for (std::size_t index = 0; index < keys_.size(); ++index) {
    if (is_wanted(keys_[index])) {
      keys_[kept.size()] = keys_[index];
      correlations_s_[kept.size()] = correlations_s_[index];
      kept.push_back(static_cast<Eigen::Index>(index));
    }
  }
  if (kept.size() < keys_.size()) {
    keys_.resize(kept.size());
    correlations_s_.resize(kept.size());
    values_ = values_(kept).eval();
    covariance_ = covariance_(kept, kept).eval();
  }
}

std::optional<Eigen::Index> ErrorStates::find(const ErrorKey& key) const {
  const auto found = std::ranges::find(keys_, key);
  return found == keys_.end() ? std::nullopt : std::optional(found - keys_.begin());
}

Eigen::Index ErrorStates::find_or_add(const SlowError& error) {
  const Eigen::Index index = find(error.key).value_or(size());
  if (index == size()) {
    keys_.push_back(error.key);
    correlations_s_.push_back(0);
    values_.conservativeResizeLike(Eigen::VectorXd::Zero(index + 1));
    covariance_.conservativeResizeLike(Eigen::MatrixXd::Identity(index + 1, index + 1));
  }
  correlations_s_[static_cast<std::size_t>(index)] = error.correlation_s;
  return index;
}

void ErrorStates::update(const Rows& observed, const Rows& defining, const std::vector<ErrorKey>& new_keys) {
  const Eigen::SparseMatrix<double> jacobian = observed.state_jacobian.sparseView();
  const Eigen::MatrixXd cross = covariance_ * jacobian.transpose();
  Eigen::MatrixXd innovation_covariance = jacobian * cross;
  innovation_covariance.diagonal() += observed.noise_variances;
  const Eigen::LLT<Eigen::MatrixXd> root(innovation_covariance);
  root.matrixU().solveInPlace<Eigen::OnTheRight>(cross);
  const Eigen::MatrixXd free = root.matrixL().solve(observed.free_jacobian);
  const Eigen::VectorXd innovations = root.matrixL().solve(observed.innovations);

  // The free unknowns take their part of the innovations first, and pass their uncertainty on to the states.
  const Eigen::MatrixXd normals = free.transpose() * free;
  const Eigen::MatrixXd free_covariance =
      normals.llt().solve(Eigen::MatrixXd::Identity(free.cols(), free.cols()));
  const Eigen::VectorXd free_values = free_covariance * (free.transpose() * innovations);
  const Eigen::VectorXd step = cross * (innovations - free * free_values);
  const Eigen::MatrixXd coupling = cross * free;
  const Eigen::MatrixXd with_free = -coupling * free_covariance;
  values_ += step;
  covariance_.selfadjointView<Eigen::Lower>().rankUpdate(cross, -1);
  covariance_.noalias() -= with_free * coupling.transpose();
  covariance_.triangularView<Eigen::StrictlyUpper>() = covariance_.transpose();

  const Eigen::MatrixXd& by_free = defining.free_jacobian;
  const Eigen::MatrixXd& by_state = defining.state_jacobian;
  const Eigen::MatrixXd new_with_states = -by_state * covariance_ - by_free * with_free.transpose();
  const Eigen::MatrixXd new_with_free = -by_state * with_free - by_free * free_covariance;
  Eigen::MatrixXd new_covariance =
      -new_with_states * by_state.transpose() - new_with_free * by_free.transpose();
  new_covariance.diagonal() += defining.noise_variances;

  const Eigen::Index old = size();
  const Eigen::Index added = std::ssize(new_keys);
  keys_.insert(keys_.end(), new_keys.begin(), new_keys.end());
  correlations_s_.resize(keys_.size(), kInfinity);
  values_.conservativeResize(old + added);
  values_.tail(added) = defining.innovations - by_free * free_values - by_state * step;
  covariance_.conservativeResize(old + added, old + added);
  covariance_.bottomLeftCorner(added, old) = new_with_states;
  covariance_.topRightCorner(old, added) = new_with_states.transpose();
  covariance_.bottomRightCorner(added, added) = new_covariance;
}

}  // namespace backsight
