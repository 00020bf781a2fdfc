#pragma once

#include <filesystem>
#include <span>

#include "engine/project/project.h"

namespace backsight {

/// Throws InputError if writing `output` would destroy one of `inputs`, a photo, GNSS file or point cloud of
/// the project, or a file that it was imported from.
void require_not_an_input(const std::filesystem::path& output, const Project& project,
                          std::span<const std::filesystem::path> inputs);

/// The same for several outputs, which must also differ from each other. Empty paths are passed over.
void require_safe_outputs(std::span<const std::filesystem::path> outputs, const Project& project,
                          std::span<const std::filesystem::path> inputs);

}  // namespace backsight
