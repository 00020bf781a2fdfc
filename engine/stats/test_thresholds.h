#pragma once

#include <array>
#include <cstddef>

namespace backsight {

struct TestLevels {
  double alpha = 0.001;  ///< Probability of a false alarm.
  double power = 0.8;    ///< Probability of finding a bias of MDB size.

  bool operator==(const TestLevels&) const = default;
};

/// Throws InputError for levels that make no useful test.
void validate(const TestLevels& levels);

/// Critical values and noncentralities of the outlier tests with 1 to 3 dimensions.
class TestThresholds {
 public:
  explicit TestThresholds(const TestLevels& levels);

  [[nodiscard]] double critical(int dimensions) const { return critical_.at(slot(dimensions)); }
  [[nodiscard]] double noncentrality(int dimensions) const { return noncentrality_.at(slot(dimensions)); }
  [[nodiscard]] const TestLevels& levels() const { return levels_; }

 private:
  static std::size_t slot(int dimensions) { return static_cast<std::size_t>(dimensions - 1); }

  TestLevels levels_;
  std::array<double, 3> critical_{};
  std::array<double, 3> noncentrality_{};
};

/// Remembers the last answer: finding a noncentrality takes longer than a whole resection.
[[nodiscard]] TestThresholds thresholds_for(const TestLevels& levels);

}  // namespace backsight
