#pragma once

#include <array>

#include <Eigen/Core>

namespace backsight {

struct MixtureComponent {
  double weight = 0;
  double mean = 0;
  double sigma = 0;

  /// Times the weight.
  [[nodiscard]] double density(double value) const;
};

using ThreeGaussians = std::array<MixtureComponent, 3>;
/// One row for each sample, and one column for each component.
using Memberships = Eigen::Array<float, Eigen::Dynamic, 3>;

/// Expectation-maximisation, where each sample has fixed prior odds of its own. Rows that say which sample is
/// probably which keep overlapping components from taking each other's tails, and make it converge at once.
[[nodiscard]] ThreeGaussians fit_mixture(const Eigen::ArrayXf& samples, const Memberships& priors,
                                         double least_sigma);

}  // namespace backsight
