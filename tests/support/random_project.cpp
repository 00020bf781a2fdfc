#include "tests/support/random_project.h"

#include <array>

#include "engine/geodesy/local_frame.h"
#include "tests/support/scenes.h"

namespace backsight {
namespace {

std::string awkward_name(Random& random, std::size_t number) {
  constexpr std::array kParts{"Süd", "=1+1", "<b>", "\"",    ",",  ";", "a b", "007", "%%d",
                              "\\P", "^J",   "#",   "&amp;", "北", "-", "@x",  "{0}"};
  std::string name;
  for (int part = 0; part < 3; ++part) {
    name += kParts.at(static_cast<std::size_t>(random.uniform(0, kParts.size())));
  }
  return name + '_' + std::to_string(number);
}

Camera random_camera(Random& random, std::uint64_t seed) {
  Camera camera = nominal_camera({4000, 3000}, random.uniform(2500, 4000));
  camera.focal_px.y() += random.normal(3);
  camera.principal_point_px += random.normal_2d(20);
  const auto term = [&random] { return random.normal(0.002); };
  if (seed % 4 == 1) {
    camera.model = LensModel::fisheye;
    camera.distortion = {.k1 = term(), .k2 = term(), .k3 = term(), .k4 = term()};
  } else if (seed % 4 == 2) {
    camera.distortion = {term(), term(), term(), term()};
  } else if (seed % 4 == 3) {
    camera.distortion = {term(), term(), term(), term(), term(), term(), term(), term()};
  }
  return camera;
}

}  // namespace

Project random_project(std::uint64_t seed) {
  Random random(seed);
  Project project = project_of(random_scene({.camera = random_camera(random, seed), .noise_px = 0}, random));
  project.coordinate_system.emplace("EPSG:25832");
  const LocalFrame frame(project.coordinate_system,
                         {random.uniform(3e5, 7e5), random.uniform(5.2e6, 6e6), 300});
  project.job.title = awkward_name(random, 0);
  project.photos[0].name = awkward_name(random, 0);
  for (std::size_t index = 0; Landmark & landmark : project.landmarks) {
    landmark.id = awkward_name(random, index);
    landmark.coordinates = frame.to_coordinates(landmark.coordinates);
    project.photos[0].marks[index++].landmark_id = landmark.id;
  }
  CornerModel& model = project.cameras[0].corner_model.emplace(default_corner_model(Refiner::model, 21));
  model.least_squares.a1 *= random.uniform(0.9, 1);
  return project;
}

}  // namespace backsight
