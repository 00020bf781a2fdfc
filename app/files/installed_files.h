#pragma once

#include <filesystem>

namespace backsight {

/// Where the samples and the manual are: share/backsight beside the programs' folder, in the build tree as
/// when installed.
[[nodiscard]] std::filesystem::path installed_folder();

}  // namespace backsight
