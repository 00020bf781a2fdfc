#pragma once

#include <optional>

#include "engine/adjustment/least_squares.h"
#include "engine/resection/resection_model.h"

namespace backsight {

/// Under a wrong camera a few marks still fit well, and the others look like blunders. This weighs the
/// rejections in `fit` against a camera with another focal length, principal point and k1.
///
/// If that is the likelier fault, returns least squares with the given camera and the marks that it explains
/// taken in again, so that the misfit shows in the global test.
[[nodiscard]] std::optional<Fit> readmit_for_camera_fault(const ResectionModel& model, const Fit& fit);

}  // namespace backsight
