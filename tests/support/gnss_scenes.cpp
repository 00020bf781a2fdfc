#include "tests/support/gnss_scenes.h"

#include <algorithm>

#include <Eigen/Geometry>

#include "tests/support/expectations.h"
#include "tests/support/test_files.h"

namespace backsight {

GpsTime at(std::string_view iso) {
  return present(parse_iso_time(iso));
}

GnssScenario usual_scenario(std::uint64_t seed) {
  return {.start = at("2024-05-14T09:30:00"),
          .marker_ecef_m = ecef_of({to_radians(50.3), to_radians(9.9), 260}),
          .antenna_height_m = 1.8,
          .seed = seed};
}

GnssSolution solved(const SimulatedGnss& simulated, const GnssOptions& options) {
  Progress progress;
  return solve_gnss(simulated.observations, simulated.products(), options, progress);
}

void tamper(Observations& observations, SatelliteId satellite, std::size_t first, std::size_t end,
            const std::function<void(SatelliteObservation&)>& change) {
  for (std::size_t epoch = first; epoch < end; ++epoch) {
    for (SatelliteObservation& observation : observations.epochs.at(epoch).satellites) {
      if (observation.satellite == satellite) {
        change(observation);
      }
    }
  }
}

SatelliteId highest_satellite(const EpochSolution& epoch) {
  return std::ranges::max(epoch.satellites, {},
                          [](const SatelliteResult& result) {
                            return result.status == RangeStatus::used ? result.elevation_rad : 0;
                          })
      .satellite;
}

Eigen::Vector3d error_enu_m(const EpochSolution& epoch, const Eigen::Vector3d& true_ecef_m) {
  return enu_from_ecef(geodetic_of(true_ecef_m)) * (epoch.marker_ecef_m - true_ecef_m);
}

void ErrorTally::add(const EpochSolution& epoch, const Eigen::Vector3d& true_ecef_m) {
  if (epoch.has_position()) {
    const Eigen::Vector3d error_m = error_enu_m(epoch, true_ecef_m);
    ++count_;
    squares_m2_ += error_m.cwiseAbs2();
    normalised_squares_ += error_m.cwiseQuotient(epoch.sigma_enu_m()).cwiseAbs2();
  }
}

GnssData read_gnss_files(const std::vector<std::filesystem::path>& files) {
  GnssData data;
  Progress progress;
  for (const std::filesystem::path& file : files) {
    read_gnss_file(file, data, progress);
  }
  return data;
}

GnssData external_gnss_set(const std::string& folder, const std::string& observations) {
  std::vector files = sort_gnss_files(std::array{external_data("gnss/" + folder),
                                                 external_data("gnss/igs20_gps_satellites.atx.gz")})
                          .products;
  files.push_back(external_data("gnss/" + folder) / observations);
  return read_gnss_files(files);
}

Eigen::Vector3d etrf2000_from_itrf2014_m(const Eigen::Vector3d& itrf_m, double year) {
  const double years = year - 2010;
  const Eigen::Vector3d shift_mm =
      Eigen::Vector3d(54.7, 52.2, -74.1) + years * Eigen::Vector3d(0.1, 0.1, -1.9);
  const Eigen::Vector3d turn_mas =
      Eigen::Vector3d(1.701, 10.290, -16.632) + years * Eigen::Vector3d(0.081, 0.490, -0.792);
  return itrf_m * (1 + 1e-9 * (2.12 + 0.11 * years)) + shift_mm / 1000 +
         to_radians(1 / 3.6e6) * turn_mas.cross(itrf_m);
}

}  // namespace backsight
