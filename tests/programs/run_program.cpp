#include "tests/programs/run_program.h"

#include <QProcess>

namespace backsight {

std::filesystem::path built_program(const std::string& name) {
  return std::filesystem::read_symlink("/proc/self/exe").parent_path() / name;
}

ProgramRun run_program(const std::filesystem::path& program, const std::vector<std::string>& arguments) {
  QStringList words;
  std::ranges::transform(arguments, std::back_inserter(words), QString::fromStdString);
  QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
  environment.remove("DISPLAY");
  environment.insert("LC_ALL", "C.UTF-8");
  QProcess process;
  process.setProcessEnvironment(environment);
  process.start(program.c_str(), words);
  if (!process.waitForFinished(-1) || process.exitStatus() != QProcess::NormalExit) {
    throw std::runtime_error(program.string() +
                             " did not end normally: " + process.readAllStandardError().toStdString());
  }
  return {process.exitCode(), process.readAllStandardOutput().toStdString(),
          process.readAllStandardError().toStdString()};
}

ProgramRun run_cli(const std::vector<std::string>& arguments) {
  return run_program(built_program("backsight-cli"), arguments);
}

std::string pdf_text(const std::filesystem::path& file, const std::string& mode) {
  return run_program("pdftotext", {mode, file, "-"}).output;
}

}  // namespace backsight
