#pragma once

#include "engine/resection/estimation.h"

namespace backsight {

/// Without warnings. The estimate may have further blocks and unknowns after the model's own.
[[nodiscard]] Resection summarise(const ResectionModel& model, const Estimate& estimate);

}  // namespace backsight
