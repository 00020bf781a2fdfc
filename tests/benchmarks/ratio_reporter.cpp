#include "tests/benchmarks/ratio_reporter.h"

#include <algorithm>

#include <fmt/format.h>

namespace backsight {
namespace {

struct RatioTarget {
  std::string work;
  std::string ours;
  std::string peer;  ///< Empty if `most` is in seconds.
  double most = 1;
};

std::vector<RatioTarget> ratio_targets() {
  std::vector<RatioTarget> targets;
  for (const std::string marks : {"8", "30", "200"}) {
    const std::string robust = "resect_backsight/auto_with_blunders/" + marks;
    const std::string ransac = "resect_opencv/ransac_with_blunders/" + marks;
    targets.push_back({"ls over SQPnP and RefineLM, marks: " + marks,
                       "resect_backsight/ls_with_quality/" + marks, "resect_opencv/sqpnp_and_lm/" + marks});
    targets.push_back({"auto over solvePnPRansac, marks: " + marks, robust, ransac, 1.0 / 3});
    targets.push_back({"  its RMS error", robust + ":error_mm", ransac + ":error_mm"});
  }
  targets.push_back({"boards in real photos over findChessboardCornersSB", "real_boards/backsight",
                     "real_boards/opencv_sb", 1.0 / 5});
  targets.push_back(
      {"a day of GNSS over rnx2rtkp", "gnss_day_backsight/single_point/30", "gnss_day_rtklib/30", 1.0 / 2});
  for (const auto& [work, more, fewer] :
       {std::tuple{"marks", "resect_command/20000/1", "resect_command/2000/1"},
        {"photos", "resect_command/12/10000", "resect_command/12/1000"},
        {"epochs", "gnss_day_backsight/single_point/3", "gnss_day_backsight/single_point/30"}}) {
    targets.push_back({fmt::format("ten times the {}", work), more, fewer, 12});
    targets.push_back(
        {"  its memory", fmt::format("{}:peak_MB", more), fmt::format("{}:peak_MB", fewer), 12});
  }
  targets.push_back({"seconds from the start to the window", "start_to_window", {}});
  return targets;
}

}  // namespace

void RatioReporter::ReportRuns(const std::vector<Run>& runs) {
  ConsoleReporter::ReportRuns(runs);
  const auto record = [this](const std::string& name, double value) {
    double& least = results_.try_emplace(name, value).first->second;
    least = std::min(least, value);
  };
  for (const Run& run : runs) {
    if (run.run_type == Run::RT_Iteration && !run.error_occurred) {
      const std::string name =
          run.run_name.function_name + (run.run_name.args.empty() ? "" : '/' + run.run_name.args);
      record(name, run.real_accumulated_time / static_cast<double>(run.iterations));
      for (const auto& [counter, value] : run.counters) {
        record(fmt::format("{}:{}", name, counter), value);
      }
    }
  }
}

void RatioReporter::Finalize() {
  GetOutputStream() << fmt::format("\n{:<52}{:>8}{:>10}\n", "Backsight over its peer", "Ratio", "At most");
  for (const RatioTarget& target : ratio_targets()) {
    if (results_.contains(target.ours) && (target.peer.empty() || results_.contains(target.peer))) {
      const double ratio = results_[target.ours] / (target.peer.empty() ? 1 : results_[target.peer]);
      GetOutputStream() << fmt::format("{:<52}{:8.3f}{:10.3f}  {}\n", target.work, ratio, target.most,
                                       ratio <= target.most ? "met" : "MISSED");
    }
  }
}

}  // namespace backsight
