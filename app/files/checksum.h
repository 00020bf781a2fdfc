#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

namespace backsight {

/// In lower-case hexadecimal, as sha256sum prints it.
[[nodiscard]] std::string sha256_of_bytes(std::string_view bytes);

/// Nothing if the file cannot be read.
[[nodiscard]] std::optional<std::string> sha256_of_file(const std::filesystem::path& file);

}  // namespace backsight
