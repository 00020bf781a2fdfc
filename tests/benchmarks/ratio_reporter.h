#pragma once

#include <map>
#include <string>
#include <vector>

#include <benchmark/benchmark.h>

namespace backsight {

/// The usual table, and then each result over that of its peer, held against its target.
class RatioReporter : public benchmark::ConsoleReporter {
 public:
  RatioReporter() : ConsoleReporter(OO_None) {}

  void ReportRuns(const std::vector<Run>& runs) override;
  void Finalize() override;

 private:
  /// By "benchmark/arguments" for seconds, and with ":counter" after it for a counter. Of repetitions, the
  /// least.
  std::map<std::string, double> results_;
};

}  // namespace backsight
