#pragma once

#include <cstddef>
#include <optional>
#include <span>
#include <vector>

#include "engine/camera/camera.h"
#include "engine/camera/pose.h"
#include "engine/resection/resection_options.h"
#include "engine/resection/sighting.h"

namespace backsight {

struct Consensus {
  Pose pose;
  Camera camera;                      ///< With another focal length, if that is to be estimated.
  std::vector<std::size_t> agreeing;  ///< The sightings whose misfits lie below the first wide gap.
};

/// The start pose that the sightings agree on best, out of minimal samples. The choice does not rely on the
/// stated sigmas being right, and the same input always gives the same answer.
[[nodiscard]] std::optional<Consensus> find_consensus(const Camera& camera,
                                                      std::span<const Sighting> sightings,
                                                      const ResectionOptions& options);

/// Start values for other minima than the one at `known`: the other solutions of a well-spread sample of the
/// sightings in `used`, as far as they roughly fit them all.
[[nodiscard]] std::vector<Pose> rival_starts(const Camera& camera, std::span<const Sighting> sightings,
                                             std::span<const std::size_t> used, PoseModel pose_model,
                                             const Pose& known);

}  // namespace backsight
