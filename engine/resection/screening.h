#pragma once

#include <span>
#include <vector>

#include "engine/base/message.h"
#include "engine/camera/camera.h"
#include "engine/resection/resection_options.h"
#include "engine/resection/sighting.h"

namespace backsight {

struct Screening {
  std::vector<Sighting>
      sightings;  ///< As given, but a mark that repeats another is excluded: it must not count twice.
  std::vector<Message> warnings;
};

/// What can be said of the input before solving. Throws InputError for invalid values, and UnsolvableError
/// for too few, duplicate or collinear marks.
[[nodiscard]] Screening screen(const Camera& camera, std::span<const Sighting> sightings,
                               const ResectionOptions& options);

/// The RMS extents of points along their principal axes, largest first.
[[nodiscard]] Eigen::Vector3d principal_extents_m(std::span<const Eigen::Vector3d> points_m);

}  // namespace backsight
