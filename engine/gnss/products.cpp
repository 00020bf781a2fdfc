#include "engine/gnss/products.h"

#include <algorithm>

namespace backsight {
namespace {

template <typename Kind>
void add_series(std::vector<Kind>& list, const Kind& series) {
  auto same = std::ranges::find_if(list, [&](const Kind& other) {
    return other.agency == series.agency && other.interval_s == series.interval_s;
  });
  if (same == list.end()) {
    same = list.insert(std::ranges::upper_bound(list, series.interval_s, {}, &Kind::interval_s), series);
  }
  merge(*same, series);  // Also sorts a new one.
}

}  // namespace

void Products::add(const OrbitSeries& series) {
  add_series(orbits, series);
}

void Products::add(const ClockSeries& series) {
  add_series(clocks, series);
}

}  // namespace backsight
