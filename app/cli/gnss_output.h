#pragma once

#include "app/cli/report_options.h"
#include "engine/project/project.h"

namespace backsight::cli {

/// Solving a project's GNSS files, and everything that is printed or written then.
struct GnssOutput {
  bool is_json = false;
  ReportOptions report;
  bool has_details = false;
  std::filesystem::path epochs_csv;
  std::filesystem::path satellites_csv;
  std::filesystem::path project_file;

  [[nodiscard]] ExitStatus solve_and_deliver(const Project& project, std::span<const Message> notes) const;
};

}  // namespace backsight::cli
