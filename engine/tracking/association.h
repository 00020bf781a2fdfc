#pragma once

#include <cstddef>
#include <optional>
#include <vector>

#include <Eigen/Core>

#include "engine/base/numbers.h"

namespace backsight {

/// What taking one detection for one landmark adds to a hypothesis. With r the residuals over their sigmas,
/// and J their Jacobian by a pose error of unit covariance: r'r, J'r and J'J.
struct PairTerms {
  double square_sum = 0;
  Eigen::Vector<double, 6> gradient = Eigen::Vector<double, 6>::Zero();
  Eigen::Matrix<double, 6, 6> normals = Eigen::Matrix<double, 6, 6>::Zero();

  PairTerms& operator+=(const PairTerms& other);
  /// r' (I + J J')^-1 r by Woodbury's identity. It never falls as pairs are added.
  [[nodiscard]] double norm_squared() const;
};

/// By detection, then by landmark. Nothing where the pair is impossible.
using PairTable = std::vector<std::vector<std::optional<PairTerms>>>;

struct Hypothesis {
  std::vector<std::optional<std::size_t>> landmarks;  ///< For each detection; nothing for a spurious one.
  double norm_squared = kInfinity;                    ///< Infinite if there is no such hypothesis.
};

struct Association {
  Hypothesis best;
  Hypothesis second;
  bool is_complete =
      true;  ///< False if the limit came before the best was proved. It is then a greedy guess.
};

/// The hypotheses of least norm that leave out at most `spurious` detections, by best-first branch and bound.
[[nodiscard]] Association associate(const PairTable& innovations, std::size_t spurious, int search_limit);

struct Separation {
  double least_squared =
      kInfinity;                 ///< To any other hypothesis. A lower bound if the search was not complete.
  double log_risk = -kInfinity;  ///< Of the sum of the 19-degree bounds of all the others; at most 0.
  bool is_complete = true;
};

/// `differences` has the chosen hypothesis's predicted pixels in place of the detected ones, and no spurious
/// detection.
[[nodiscard]] Separation separation_of(const PairTable& differences, const std::vector<std::size_t>& chosen,
                                       int search_limit);

}  // namespace backsight
