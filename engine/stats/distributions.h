#pragma once

namespace backsight {

/// The value that a chi-square variable exceeds with probability `alpha`.
[[nodiscard]] double chi_square_critical(int degrees_of_freedom, double alpha);

/// The value that an F variable exceeds with probability `alpha`.
[[nodiscard]] double fisher_critical(int numerator_degrees, int denominator_degrees, double alpha);

/// The noncentrality at which a chi-square test of level `alpha` rejects with probability `power`.
[[nodiscard]] double noncentrality(int degrees_of_freedom, double alpha, double power);

}  // namespace backsight
