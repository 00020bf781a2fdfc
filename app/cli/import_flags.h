#pragma once

#include <filesystem>
#include <optional>
#include <string>

#include <CLI/CLI.hpp>

#include "app/files/importing.h"

namespace backsight::cli {

/// The flags that settle doubts in input files. A command adds the groups that it reads.
struct ImportFlags {
  PointOptions points;
  TableOptions marks;
  CameraOptions camera;

  void add_for_points(CLI::App& parser);
  void add_for_marks(CLI::App& parser);
  void add_for_camera(CLI::App& parser);

  [[nodiscard]] ImportOptions for_kind(InputKind kind) const;
};

}  // namespace backsight::cli
