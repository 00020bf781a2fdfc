#pragma once

#include <optional>
#include <span>

#include "engine/resection/resection.h"

namespace backsight {

/// For marks that fit badly or not at all: tries the common mix-ups (swapped map axes, swapped pixel axes, a
/// resized photo) and names the one that makes them fit far better, if any does.
[[nodiscard]] std::optional<Message> likely_mix_up(const Camera& camera, std::span<const Sighting> sightings,
                                                   ResectionOptions options);

}  // namespace backsight
