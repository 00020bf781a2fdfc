#pragma once

#include <cstdint>

#include "engine/project/project.h"

namespace backsight {

/// One photo with exact marks somewhere in ETRS89 / UTM 32N, a lens of any kind, and names that formats trip
/// over.
[[nodiscard]] Project random_project(std::uint64_t seed);

}  // namespace backsight
