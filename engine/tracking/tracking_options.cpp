#include "engine/tracking/tracking_options.h"

#include "engine/base/error.h"

namespace backsight {

void validate(const TrackingOptions& options) {
  for (const PoseSigmas& sigmas : {options.start, options.process}) {
    require_within(phrase("A position sigma"), sigmas.position_m, 0, 1e4);
    require_within(phrase("A rotation sigma"), sigmas.rotation_rad, 0, 3);
  }
  require_within(phrase("The pixel sigma"), options.pixel_sigma, 1e-4, 1e4);
  require_positive(phrase("The alert limit"), options.alert_limit_m);
  require_within(phrase("The required risk"), options.requirement, 1e-100, 1);
  require_within(phrase("The search limit"), options.search_limit, 1, 1e9);
}

void validate(const TrackingScenario& scenario) {
  require_within(phrase("The number of boards"), scenario.boards, 1, 100);
  require_within(phrase("The number of boards seen"), scenario.boards_seen, 1, scenario.boards);
  require_within(phrase("The boards' spacing"), scenario.spacing_m, 1e-3, 1e3);
  require_within(phrase("The distance to the wall"), scenario.side_m, 0.1, 1e3);
  require_within(phrase("The square"), scenario.square_m, 1e-3, 10);
  require_within(phrase("The first distance"), scenario.first_distance_m, -1e4, 1e4);
  require_within(phrase("The last distance"), scenario.last_distance_m, -1e4, 1e4);
  require_within(phrase("The number of epochs"), scenario.epochs, 1, 10000);
}

}  // namespace backsight
