#include "app/files/output_guard.h"

#include <algorithm>
#include <set>

#include "app/files/checksum.h"
#include "engine/base/error.h"

namespace backsight {

void require_not_an_input(const std::filesystem::path& output, const Project& project,
                          std::span<const std::filesystem::path> inputs) {
  const auto is_output = [&](const std::filesystem::path& file) {
    std::error_code error;
    return std::filesystem::equivalent(file, output, error);
  };
  // Of imported tables the project knows the content, but not the place.
  const auto checksum = sha256_of_file(output);
  if (std::ranges::any_of(inputs, is_output) ||
      std::ranges::any_of(project.photos, is_output, &Photo::file) || is_output(project.point_cloud_file) ||
      is_output(project.tracking.map_file) || is_output(project.tracking.detections) ||
      std::ranges::any_of(project.gnss.files(), is_output) ||
      std::ranges::any_of(project.calibration.files, is_output) ||
      (checksum &&
       std::ranges::find(project.sources, *checksum, &SourceFile::sha256) != project.sources.end())) {
    throw InputError(make_message(MessageCode::output_is_input).at({.file = output.string()}));
  }
}

void require_safe_outputs(std::span<const std::filesystem::path> outputs, const Project& project,
                          std::span<const std::filesystem::path> inputs) {
  std::set<std::filesystem::path> places;
  for (const std::filesystem::path& output : outputs) {
    if (!output.empty()) {
      require_not_an_input(output, project, inputs);
      if (!places.insert(std::filesystem::absolute(output).lexically_normal()).second) {
        throw InputError(make_message(MessageCode::output_repeated).at({.file = output.string()}));
      }
    }
  }
}

}  // namespace backsight
