#include <iostream>

#include "app/cli/command.h"
#include "app/cli/terminal.h"
#include "engine/base/error.h"

namespace backsight::cli {
namespace {

ExitStatus run(int argument_count, char** arguments) {
  CLI::App program("Finds where a camera stood from landmarks in its photo, and how far to trust the answer.",
                   "backsight-cli");
  program.set_version_flag("--version", BACKSIGHT_VERSION);
  program.require_subcommand(1);
  const std::array commands{
      resect_command(program),       solve_command(program),     corners_command(program),
      corner_model_command(program), calibrate_command(program), mark_board_command(program),
      gnss_command(program),         integrate_command(program), plan_command(program),
      track_command(program),        inspect_command(program)};
  try {
    program.parse(argument_count, arguments);
    return std::ranges::find_if(commands, [](const Command& command) { return command.parser->parsed(); })
        ->run();
  } catch (const CLI::ParseError& error) {
    return program.exit(error) == 0 ? ExitStatus::solved : ExitStatus::bad_input;
  } catch (const UnsolvableError& error) {
    print_error(error.what());
    return ExitStatus::unsolvable;
  } catch (const InputError& error) {
    print_error(error.what());
    return ExitStatus::bad_input;
  }
}

}  // namespace
}  // namespace backsight::cli

int main(int argc, char** argv) {
  try {
    return static_cast<int>(backsight::cli::run(argc, argv));
  } catch (const std::exception& error) {
    std::cerr << "error: " << error.what() << '\n';
    return static_cast<int>(backsight::cli::ExitStatus::bad_input);
  }
}
