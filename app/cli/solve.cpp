#include <memory>

#include "app/cli/solution_output.h"
#include "engine/project/project_file.h"

namespace backsight::cli {

Command solve_command(CLI::App& program) {
  struct Arguments {
    std::filesystem::path file;
    SolutionOutput output;
  };
  const auto arguments = std::make_shared<Arguments>();
  CLI::App* parser = program.add_subcommand("solve", "Solve the photos of a saved project");
  add_file(*parser, "project", arguments->file, "A .backsight file")->required();
  arguments->output.add_to(*parser);
  return {parser, [arguments] {
            return arguments->output.solve_and_deliver(load_project(arguments->file), {},
                                                       std::array{arguments->file});
          }};
}

}  // namespace backsight::cli
