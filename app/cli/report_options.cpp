#include "app/cli/report_options.h"

#include <QGuiApplication>
#include <QLocale>
#include <QScopeGuard>

#include "app/report/report_file.h"
#include "widgets/text/numbers.h"

namespace backsight::cli {

void ReportOptions::add_to(CLI::App& parser) {
  add_file(parser, "--report", file, "Write a report; the name ends in .pdf or .html")
      ->each([](const std::string& name) { static_cast<void>(report::report_format_of(name)); });
  add_choice(parser, "--paper", paper, "Paper size of a PDF report");
  add_choice(parser, "--language", language, "Of the report");
}

void ReportOptions::write(const std::function<report::Report(Progress&)>& compose) const {
  if (file.empty()) {
    return;
  }
  qputenv("QT_QPA_PLATFORM", "offscreen");
  qunsetenv("QT_QPA_PLATFORMTHEME");
  qunsetenv("DISPLAY");
  qInstallMessageHandler([](QtMsgType, const QMessageLogContext&, const QString&) {});
  std::string name = "backsight-cli";
  std::array<char*, 2> arguments{name.data(), nullptr};
  int count = 1;
  const QGuiApplication application(count, arguments.data());

  Progress progress;
  const Translation translation(language);
  const QLocale earlier;
  if (language != InterfaceLanguage::english) {
    QLocale::setDefault(QLocale(to_qt(name_of(language))));
  }
  const auto restore = qScopeGuard([&] { QLocale::setDefault(earlier); });
  report::write_report(compose(progress), file, paper, progress);
}

}  // namespace backsight::cli
