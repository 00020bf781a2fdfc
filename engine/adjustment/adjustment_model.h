#pragma once

#include <vector>

#include <Eigen/Core>

#include "engine/adjustment/observation_block.h"

namespace backsight {

/// All that the adjustment knows of a problem. A state is the model's own encoding of its unknowns, and may
/// be longer than a step (a rotation has four numbers and three unknowns). The first three unknowns are the
/// position east, north and up in metres.
class AdjustmentModel {
 public:
  virtual ~AdjustmentModel() = default;

  /// Always the same blocks in the same order. `blocks` is an argument so that its memory is used again.
  virtual void linearise(const Eigen::VectorXd& state, std::vector<ObservationBlock>& blocks) const = 0;

  [[nodiscard]] virtual Eigen::VectorXd moved(const Eigen::VectorXd& state,
                                              const Eigen::VectorXd& step) const = 0;

 protected:
  AdjustmentModel() = default;
  AdjustmentModel(const AdjustmentModel&) = default;
  AdjustmentModel(AdjustmentModel&&) = default;
  AdjustmentModel& operator=(const AdjustmentModel&) = default;
  AdjustmentModel& operator=(AdjustmentModel&&) = default;
};

}  // namespace backsight
