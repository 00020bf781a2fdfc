#include <QApplication>

#include <benchmark/benchmark.h>

#include "tests/benchmarks/ratio_reporter.h"
#include "tests/support/test_files.h"

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  const backsight::TemporaryFolder home;
  qputenv("XDG_CONFIG_HOME", home.path().c_str());
  qputenv("XDG_DATA_HOME", home.path().c_str());
  const QApplication application(argc, argv);
  QApplication::setOrganizationName("backsight");
  backsight::RatioReporter reporter;
  benchmark::RunSpecifiedBenchmarks(&reporter);
  benchmark::Shutdown();
  return 0;
}
