#pragma once

#include <vector>

#include "engine/base/message.h"
#include "engine/resection/estimation.h"

namespace backsight {

/// What a surveyor must be told about a solved pose: failed tests and their likely cause, rejected and
/// unchecked marks, and weak or ambiguous geometry.
[[nodiscard]] std::vector<Message> findings(const ResectionModel& model, const Estimate& estimate,
                                            const Resection& resection);

}  // namespace backsight
