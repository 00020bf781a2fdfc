#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include <nlohmann/json.hpp>

namespace backsight {

struct ProgramRun {
  int status = 0;
  std::string output;
  std::string errors;

  [[nodiscard]] nlohmann::json json() const { return nlohmann::json::parse(output); }
};

[[nodiscard]] std::filesystem::path built_program(const std::string& name);

/// Without a display. Throws if the program crashes.
ProgramRun run_program(const std::filesystem::path& program, const std::vector<std::string>& arguments);
ProgramRun run_cli(const std::vector<std::string>& arguments);

/// As poppler reads it.
[[nodiscard]] std::string pdf_text(const std::filesystem::path& file, const std::string& mode = "-layout");

}  // namespace backsight
