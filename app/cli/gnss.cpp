#include <memory>

#include "app/cli/gnss_flags.h"
#include "app/cli/gnss_output.h"
#include "app/cli/project_flags.h"

namespace backsight::cli {

Command gnss_command(CLI::App& program) {
  struct Arguments {
    GnssFlags flags;
    Project start;
    GnssOutput output;
  };
  const auto arguments = std::make_shared<Arguments>();
  CLI::App& parser = *program.add_subcommand("gnss", "Find a receiver's positions from its first frequency");
  arguments->flags.add_to(parser);
  add_test_levels(parser, arguments->start.settings.levels);
  add_job_details(parser, arguments->start.job);
  add_json_flag(parser, arguments->output.is_json);
  parser.add_flag("--details", arguments->output.has_details,
                  "Add each epoch's ranges, DOP and correlations to the JSON");
  arguments->output.report.add_to(parser);
  add_file(parser, "--epochs-csv", arguments->output.epochs_csv, "Write the table of positions");
  add_file(parser, "--satellites-csv", arguments->output.satellites_csv, "Write the table of ranges");
  add_file(parser, "--save", arguments->output.project_file, "Write a project for the workbench");
  return {&parser, [arguments] {
            Project project = arguments->start;
            std::vector<Message> notes;
            project.gnss = arguments->flags.job(notes);
            return arguments->output.solve_and_deliver(project, notes);
          }};
}

}  // namespace backsight::cli
