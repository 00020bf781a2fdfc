#pragma once

#include <cstdint>
#include <filesystem>

#include "app/report/pdf_writer.h"

namespace backsight::report {

enum class ReportFormat : std::uint8_t { pdf, html };

/// From the extension. Throws InputError for any other.
[[nodiscard]] ReportFormat report_format_of(const std::filesystem::path& file);

/// Atomic. Throws InputError, or Cancelled.
void write_report(const Report& report, const std::filesystem::path& file, Paper paper, Progress& progress);

}  // namespace backsight::report
