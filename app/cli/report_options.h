#pragma once

#include <filesystem>
#include <functional>

#include "app/cli/command.h"
#include "app/report/pdf_writer.h"
#include "widgets/text/languages.h"

namespace backsight::cli {

/// The flags of every command that can write a report.
struct ReportOptions {
  std::filesystem::path file;
  report::Paper paper = report::Paper::a4;
  InterfaceLanguage language = InterfaceLanguage::english;

  void add_to(CLI::App& parser);

  /// Does nothing if no report was asked for. Starts Qt's font system, without a display, only if one was.
  void write(const std::function<report::Report(Progress&)>& compose) const;
};

}  // namespace backsight::cli
