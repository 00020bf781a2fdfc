#include "engine/stats/log_probability.h"

#include <algorithm>
#include <cmath>

#include <boost/math/special_functions/gamma.hpp>

#include "engine/base/numbers.h"

namespace backsight {

double log_chi_square_tail(double value, double degrees_of_freedom) {
  if (!(value > 0) || std::isinf(value)) {
    return value > 0 ? -kInfinity : 0;
  }
  const double shape = degrees_of_freedom / 2;
  const double half = value / 2;
  if (half < 2 * shape + 30) {
    return std::log(std::max(1e-300, boost::math::gamma_q(shape, half)));
  }
  // Legendre's continued fraction, from its far end.
  double fraction = 0;
  for (int term = 24; term > 0; --term) {
    fraction = term * (term - shape) / (half + 2 * term + 1 - shape - fraction);
  }
  return shape * std::log(half) - half - boost::math::lgamma(shape) - std::log(half + 1 - shape - fraction);
}

double log_sum(double first, double second) {
  const auto [lower, higher] = std::minmax(first, second);
  return std::isinf(lower) ? higher : higher + std::log1p(std::exp(lower - higher));
}

double log_either(double first, double second) {
  return std::min(0.0, log_sum(first, second + std::log1p(-std::exp(std::min(0.0, first)))));
}

}  // namespace backsight
