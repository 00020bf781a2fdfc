#include <iostream>
#include <span>

#include "engine/formats/file_io.h"
#include "engine/formats/gnss/rinex_writer.h"
#include "engine/formats/point_table.h"
#include "engine/geodesy/geodetic.h"
#include "engine/project/project_file.h"
#include "engine/simulation/gnss_simulation.h"

namespace backsight {
namespace {

/// Adds half an hour of ranges at the first camera of the town hall sample, which lies beside `folder`.
void make_gnss_sample(const std::filesystem::path& folder) {
  std::filesystem::create_directories(folder);
  const std::filesystem::path town_hall = folder.parent_path() / "town-hall";
  Project project = load_project(town_hall / "town-hall.backsight");
  project.job.title = "Town hall with GNSS (sample)";

  GnssScenario scenario{.start = time_of({2024, 5, 14, 9, 30}).value_or(GpsTime()),
                        .epochs = 120,
                        .interval_s = 15,
                        .systems = {GnssSystem::gps, GnssSystem::galileo, GnssSystem::beidou}};
  scenario.marker_ecef_m = ecef_of({0.8779, 0.1731, 260});
  SimulatedGnss simulated = simulate_gnss(scenario);
  for (std::size_t epoch = 0; epoch < scenario.epochs; ++epoch) {
    std::vector<SatelliteObservation>& satellites = simulated.observations.epochs[epoch].satellites;
    for (SatelliteObservation& observation : satellites) {
      observation.code_m += to_text(observation.satellite) == "G03" && epoch >= 90 ? 25 : 0;
      observation.phase_cycles += to_text(observation.satellite) == "E02" && epoch >= 50 ? 7 : 0;
    }
  }
  project.gnss = {folder / "observations.rnx", {folder / "navigation.rnx"}, {.mode = GnssMode::ppp}};
  write_file_atomically(project.gnss.observation_file, rinex_observation_text(simulated.observations));
  write_file_atomically(project.gnss.product_files[0],
                        rinex_navigation_text(simulated.ephemerides, simulated.klobuchar));
  save_project(project, folder / "town-hall-gnss.backsight");
}

}  // namespace
}  // namespace backsight

int main(int argc, char** argv) {
  try {
    if (argc != 2) {
      throw std::invalid_argument("usage: backsight-make-gnss-sample resources/samples/town-hall-gnss");
    }
    backsight::make_gnss_sample(std::filesystem::absolute(std::span(argv, 2)[1]));
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 2;
  }
}
