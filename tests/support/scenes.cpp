#include "tests/support/scenes.h"

#include "tests/support/expectations.h"

namespace backsight {

std::vector<Sighting> exact_sightings(const Camera& camera, const Pose& pose,
                                      std::span<const Eigen::Vector3d> landmarks_m) {
  std::vector<Sighting> sightings;
  for (const Eigen::Vector3d& landmark_m : landmarks_m) {
    sightings.push_back({.id = "P" + std::to_string(sightings.size() + 1),
                         .landmark_m = landmark_m,
                         .pixel = present(project(camera, pose.to_camera(landmark_m))).pixel});
  }
  return sightings;
}

SimulatedScene seeded_scene(const SceneOptions& options, std::uint64_t seed) {
  Random random(seed);
  return random_scene(options, random);
}

Project project_of(const SimulatedScene& scene) {
  Project project{.cameras = {{.name = "camera", .camera = scene.camera}},
                  .photos = {{.name = "photo", .camera = 0}}};
  for (const Sighting& sighting : scene.sightings) {
    project.landmarks.push_back({.id = sighting.id, .coordinates = sighting.landmark_m});
    project.photos[0].marks.push_back({.landmark_id = sighting.id, .pixel = sighting.pixel});
  }
  return project;
}

}  // namespace backsight
