#include "engine/stats/gaussian_mixture.h"

#include "engine/simulation/random_scene.h"
#include "tests/support/expectations.h"

namespace backsight {
namespace {

TEST(GaussianMixture, RecoversItsComponentsFromPriorsThatAreSometimesWrong) {
  const ThreeGaussians truth{{{0.5, 0.2, 0.01}, {0.2, 0.5, 0.08}, {0.3, 0.8, 0.02}}};
  Random random(31);
  Eigen::ArrayXf samples(20000);
  Memberships priors = Memberships::Constant(samples.size(), 3, 0.05F);
  for (Eigen::Index index = 0; index < samples.size(); ++index) {
    const Eigen::Index own = index % 10 / 5 + index % 10 / 7;
    const MixtureComponent& component = truth.at(static_cast<std::size_t>(own));
    samples[index] = static_cast<float>(component.mean + random.normal(component.sigma));
    priors(index, (own + (index % 11 == 0 ? 1 : 0)) % 3) = 0.9F;
  }
  const ThreeGaussians mixture = fit_mixture(samples, priors, 1e-4);
  for (std::size_t index = 0; index < 3; ++index) {
    EXPECT_NEAR(mixture.at(index).weight, truth.at(index).weight, 0.005);
    EXPECT_NEAR(mixture.at(index).mean, truth.at(index).mean, 0.005);
    EXPECT_NEAR(mixture.at(index).sigma / truth.at(index).sigma, 1, 0.05);
  }
}

}  // namespace
}  // namespace backsight
