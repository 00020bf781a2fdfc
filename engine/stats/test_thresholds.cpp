#include "engine/stats/test_thresholds.h"

#include "engine/base/error.h"
#include "engine/stats/distributions.h"

namespace backsight {

void validate(const TestLevels& levels) {
  require_within("alpha", levels.alpha, 1e-12, 0.3);
  require_within("power", levels.power, 0.5, 1 - 1e-6);
}

TestThresholds::TestThresholds(const TestLevels& levels) : levels_(levels) {
  validate(levels);
  for (const int dimensions : {1, 2, 3}) {
    critical_.at(slot(dimensions)) = chi_square_critical(dimensions, levels.alpha);
    noncentrality_.at(slot(dimensions)) = backsight::noncentrality(dimensions, levels.alpha, levels.power);
  }
}

TestThresholds thresholds_for(const TestLevels& levels) {
  thread_local TestThresholds last(levels);
  if (last.levels() != levels) {
    last = TestThresholds(levels);
  }
  return last;
}

}  // namespace backsight
