#include "engine/gnss/precise_orbit.h"

#include <algorithm>
#include <array>
#include <span>

#include "engine/base/numbers.h"

namespace backsight {
namespace {

constexpr std::size_t kOrbitSamples = 10;
/// A signal that arrives at a file's first epoch left just before it.
constexpr double kOverhangS = 0.5;

template <typename Value>
void merge_samples(Series<Value>& series, const Series<Value>& more) {
  for (const auto& [satellite, samples] : more.samples) {
    std::vector<Sample<Value>>& own = series.samples[satellite];
    own.insert(own.end(), samples.begin(), samples.end());
    std::ranges::stable_sort(own, {}, &Sample<Value>::time);
    const auto repeats = std::ranges::unique(own, {}, &Sample<Value>::time);
    own.erase(repeats.begin(), repeats.end());
  }
}

/// Up to `count` samples without a gap, with the time as near their middle as gaps and ends allow.
template <typename Value>
std::span<const Sample<Value>> run_around(const Series<Value>& series, SatelliteId satellite, GpsTime time,
                                          std::size_t count) {
  const auto entry = series.samples.find(satellite);
  if (entry == series.samples.end()) {
    return {};
  }
  const std::span<const Sample<Value>> all = entry->second;
  auto first = static_cast<std::size_t>(
      std::ranges::lower_bound(all, time + -kOverhangS, {}, &Sample<Value>::time) - all.begin());
  if (first == all.size()) {
    return {};
  }
  const auto follows = [&](std::size_t index) {
    return index > 0 && index < all.size() && all[index].time - all[index - 1].time < 1.5 * series.interval_s;
  };
  if (all[first].time - time > kOverhangS && !follows(first)) {
    return {};
  }
  std::size_t end = first + 1;
  while (end - first < count && (follows(first) || follows(end))) {
    if (follows(first) && (!follows(end) || time - all[first].time < all[end - 1].time - time)) {
      --first;
    } else {
      ++end;
    }
  }
  return all.subspan(first, end - first);
}

}  // namespace

void merge(OrbitSeries& series, const OrbitSeries& more) {
  merge_samples<Eigen::Vector3d>(series, more);
  merge_samples(series.clocks_s, more.clocks_s);
}

void merge(ClockSeries& series, const ClockSeries& more) {
  merge_samples(series, more);
}

std::optional<OrbitPoint> interpolate(const OrbitSeries& series, SatelliteId satellite, GpsTime time) {
  const auto run = run_around<Eigen::Vector3d>(series, satellite, time, kOrbitSamples);
  if (run.size() < kOrbitSamples) {
    return std::nullopt;
  }
  // Lagrange's basis with its derivative.
  std::array<double, kOrbitSamples> ages_s{};
  std::ranges::transform(run, ages_s.begin(), [time](const auto& sample) { return time - sample.time; });
  OrbitPoint point{Eigen::Vector3d::Zero(), Eigen::Vector3d::Zero()};
  for (std::size_t own = 0; own < kOrbitSamples; ++own) {
    double value = 1;
    double slope = 0;
    double scale = 1;
    for (std::size_t other = 0; other < kOrbitSamples; ++other) {
      if (other != own) {
        slope = slope * ages_s.at(other) + value;
        value *= ages_s.at(other);
        scale *= ages_s.at(other) - ages_s.at(own);
      }
    }
    point.position_ecef_m += value / scale * run[own].value;
    point.velocity_ecef_m_per_s += slope / scale * run[own].value;
  }
  return point;
}

std::optional<ClockPoint> interpolate(const ClockSeries& series, SatelliteId satellite, GpsTime time) {
  const auto run = run_around(series, satellite, time, 16);
  if (run.size() < 2) {
    return std::nullopt;
  }
  const auto after =
      std::ranges::lower_bound(run.subspan(1, run.size() - 2), time, {}, &Sample<double>::time);
  const Sample<double>& before = *std::prev(after);
  ClockPoint point{
      .offset_s = std::lerp(before.value, after->value, (time - before.time) / (after->time - before.time))};
  // A random walk's second differences have twice the variance of its steps.
  for (std::size_t index = 2; index < run.size(); ++index) {
    point.wander_m2_per_s +=
        square(kSpeedOfLight * (run[index].value - 2 * run[index - 1].value + run[index - 2].value)) /
        (2 * series.interval_s * static_cast<double>(run.size() - 2));
  }
  return point;
}

}  // namespace backsight
