#pragma once

#include <vector>

#include "engine/gnss/antennas.h"
#include "engine/gnss/broadcast_orbit.h"
#include "engine/gnss/code_biases.h"
#include "engine/gnss/ionosphere.h"
#include "engine/gnss/precise_orbit.h"

namespace backsight {

/// All that is known of the satellites and the ionosphere. Any part may be empty.
struct Products {
  Ephemerides ephemerides;
  std::vector<KlobucharModel> klobuchar;
  std::vector<OrbitSeries> orbits;  ///< The densest first, as are the clocks.
  std::vector<ClockSeries> clocks;
  std::vector<TecMaps> tec_maps;
  std::vector<CodeBiases> biases;
  Antennas antennas;

  /// Each joins a series of the same agency and interval, such as another day's.
  void add(const OrbitSeries& series);
  void add(const ClockSeries& series);
};

}  // namespace backsight
