#include <memory>

#include "app/cli/project_flags.h"
#include "app/cli/solution_output.h"

namespace backsight::cli {

Command resect_command(CLI::App& program) {
  struct Arguments {
    ResectionFlags flags;
    SolutionOutput output;
  };
  const auto arguments = std::make_shared<Arguments>();
  CLI::App& parser =
      *program.add_subcommand("resect", "Find camera poses from tables of landmarks and marks");
  arguments->flags.add_to(parser);
  arguments->output.add_to(parser);
  add_file(parser, "--save", arguments->output.project_file, "Write a project for the workbench");
  return {&parser, [arguments] {
            std::vector<Message> warnings;
            const Project project = arguments->flags.project(warnings);
            return arguments->output.solve_and_deliver(project, warnings, arguments->flags.inputs());
          }};
}

}  // namespace backsight::cli
