#include "engine/stats/gaussian_mixture.h"

#include <algorithm>
#include <cmath>

#include "engine/base/numbers.h"

namespace backsight {
namespace {

constexpr int kMostEmSteps = 20;
constexpr double kSettledSigmaChange = 0.01;

MixtureComponent weighted_moments(const Eigen::ArrayXf& samples,
                                  const Eigen::Ref<const Eigen::ArrayXf>& shares, double least_sigma) {
  const float count = shares.sum();
  if (count <= 1) {
    return {.sigma = least_sigma};
  }
  const float mean = (shares * samples).sum() / count;
  const double variance = (shares * (samples - mean).square()).sum() / (count - 1);
  return {.weight = count / static_cast<double>(samples.size()),
          .mean = mean,
          .sigma = std::max(least_sigma, std::sqrt(variance))};
}

/// The floor keeps the exponential clear of denormal numbers, which are slow, and the sum clear of zero.
Eigen::ArrayXf exponents(const Eigen::ArrayXf& samples, const MixtureComponent& component) {
  const auto precision = static_cast<float>(1 / component.sigma);
  return (-0.5F * ((samples - static_cast<float>(component.mean)) * precision).square()).max(-40.0F);
}

}  // namespace

double MixtureComponent::density(double value) const {
  return weight * std::exp(-square((value - mean) / sigma) / 2) / (sigma * std::sqrt(2 * kPi));
}

ThreeGaussians fit_mixture(const Eigen::ArrayXf& samples, const Memberships& priors, double least_sigma) {
  ThreeGaussians mixture;
  Memberships shares = priors;
  for (int step = 0; step < kMostEmSteps; ++step) {
    double change = 0;
    for (Eigen::Index column = 0; MixtureComponent & component : mixture) {
      const MixtureComponent next = weighted_moments(samples, shares.col(column++), least_sigma);
      change = std::max(change, std::abs(component.sigma / next.sigma - 1));
      component = next;
    }
    if (change < kSettledSigmaChange) {
      break;
    }
    // Only the ratios of the densities count, which saves one exponential in three.
    const Eigen::ArrayXf middle = exponents(samples, mixture[1]);
    shares.col(1) = priors.col(1);
    for (const int outer : {0, 2}) {
      const MixtureComponent& component = mixture.at(static_cast<std::size_t>(outer));
      shares.col(outer) = priors.col(outer) * static_cast<float>(mixture[1].sigma / component.sigma) *
                          (exponents(samples, component) - middle).exp();
    }
    const Eigen::ArrayXf scale = (shares.col(0) + shares.col(1) + shares.col(2)).inverse();
    shares.colwise() *= scale;
  }
  return mixture;
}

}  // namespace backsight
