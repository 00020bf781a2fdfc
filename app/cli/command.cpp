#include "app/cli/command.h"

#include <fmt/format.h>

#include "engine/formats/number_text.h"

namespace backsight::cli {

CLI::Option* add_number(CLI::App& parser, const std::string& flag, const std::function<void(double)>& store,
                        const std::string& help) {
  const auto parse = [flag, store](const std::string& text) {
    const auto value = parse_number(text);
    if (!value) {
      throw CLI::ValidationError(flag, fmt::format("'{}' is not a finite number", text));
    }
    store(*value);
  };
  return parser.add_option_function<std::string>(flag, parse, help)->type_name("NUMBER");
}

CLI::Option* add_number(CLI::App& parser, const std::string& flag, double& target, const std::string& help) {
  return add_number(
             parser, flag, [&target](double value) { target = value; }, help)
      ->default_str(fmt::format("{}", target));
}

CLI::Option* add_file(CLI::App& parser, const std::string& flag, std::filesystem::path& target,
                      const std::string& help) {
  const auto store = [flag, &target](const std::string& name) {
    if (name.empty()) {
      throw CLI::ValidationError(flag, "the file name is empty");
    }
    target = name;
  };
  return parser.add_option_function<std::string>(flag, store, help)->type_name("FILE");
}

void add_json_flag(CLI::App& parser, bool& is_json) {
  parser.add_flag("--json", is_json, "Print one JSON object instead of the summary");
}

}  // namespace backsight::cli
