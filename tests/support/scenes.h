#pragma once

#include <span>
#include <vector>

#include "engine/project/project.h"
#include "engine/simulation/random_scene.h"

namespace backsight {

/// Noise-free sightings of the landmarks, named P1, P2 and so on.
[[nodiscard]] std::vector<Sighting> exact_sightings(const Camera& camera, const Pose& pose,
                                                    std::span<const Eigen::Vector3d> landmarks_m);

[[nodiscard]] SimulatedScene seeded_scene(const SceneOptions& options = {}, std::uint64_t seed = 1);

/// A project with the scene as its only photo.
[[nodiscard]] Project project_of(const SimulatedScene& scene);

}  // namespace backsight
