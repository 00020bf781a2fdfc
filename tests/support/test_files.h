#pragma once

#include <bit>
#include <filesystem>
#include <string>
#include <string_view>

#include "engine/project/project.h"

namespace backsight {

/// A folder of its own for one test, removed afterwards.
class TemporaryFolder {
 public:
  TemporaryFolder();
  ~TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder(TemporaryFolder&&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(TemporaryFolder&&) = delete;

  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  [[nodiscard]] std::filesystem::path operator/(std::string_view name) const { return path_ / name; }
  std::filesystem::path write(std::string_view name, std::string_view content);

 private:
  std::filesystem::path path_;
};

/// Third-party data, which is not part of the repository and may be missing.
[[nodiscard]] std::filesystem::path external_data(std::string_view relative_path);
[[nodiscard]] std::filesystem::path source_file(std::string_view relative_path);
/// A file of the town hall sample.
[[nodiscard]] std::filesystem::path sample_file(std::string_view name);

/// With a byte-order mark.
[[nodiscard]] std::string utf16(std::u16string_view text, std::endian order = std::endian::little);

[[nodiscard]] Project project_from_tables(const std::filesystem::path& points,
                                          const std::filesystem::path& marks,
                                          const std::filesystem::path& camera);

}  // namespace backsight
