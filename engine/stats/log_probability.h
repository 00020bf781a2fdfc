#pragma once

namespace backsight {

// Natural logarithms of probabilities, which stay exact where the probabilities would round to zero.

/// Of a chi-square variable exceeding the value.
[[nodiscard]] double log_chi_square_tail(double value, double degrees_of_freedom);
/// Of the sum, which may exceed 1.
[[nodiscard]] double log_sum(double first, double second);
/// Of at least one of two independent events.
[[nodiscard]] double log_either(double first, double second);

}  // namespace backsight
