#include "engine/stats/distributions.h"

#include <cmath>

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/non_central_chi_squared.hpp>

namespace backsight {
namespace {

// Boost computes in long double by default: several times slower, for digits that no test needs.
using InDouble = boost::math::policies::policy<boost::math::policies::promote_double<false>>;

}  // namespace

double chi_square_critical(int degrees_of_freedom, double alpha) {
  const boost::math::chi_squared_distribution<double, InDouble> distribution(degrees_of_freedom);
  return quantile(complement(distribution, alpha));
}

double fisher_critical(int numerator_degrees, int denominator_degrees, double alpha) {
  const boost::math::fisher_f_distribution<double, InDouble> distribution(numerator_degrees,
                                                                          denominator_degrees);
  return quantile(complement(distribution, alpha));
}

double noncentrality(int degrees_of_freedom, double alpha, double power) {
  return boost::math::non_central_chi_squared_distribution<double, InDouble>::find_non_centrality(
      degrees_of_freedom, chi_square_critical(degrees_of_freedom, alpha), 1 - power);
}

}  // namespace backsight
