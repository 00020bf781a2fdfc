#include "engine/geodesy/solid_tide.h"
#include "engine/gnss/troposphere.h"
#include "tests/support/expectations.h"
#include "tests/support/gnss_scenes.h"
#include "tests/support/test_files.h"

namespace backsight {
namespace {

TEST(GpsTime, KnowsWeeksAndLeapSeconds) {
  EXPECT_EQ(at("2023-01-01T00:00:00") - GpsTime(), 2243 * kSecondsPerWeek);
  EXPECT_EQ(gps_less_utc_s(at("2016-06-06T00:00:00")), 17);
  EXPECT_EQ(gps_less_utc_s(at("2017-01-02T00:00:00")), 18);
  EXPECT_EQ(to_iso(at("2024-02-29 23:59:60.25")), "2024-03-01T00:00:00.25");
  EXPECT_FALSE(parse_iso_time("2023-02-29T00:00:00"));
  EXPECT_FALSE(parse_iso_time("2023-02-28T00:00:00Z"));
}

// The first test case of the IERS's routine DEHANTTIDEINEL.
TEST(SolidTide, AgreesWithTheIersRoutine) {
  const SunAndMoon bodies{{137859926952.015, 54228127881.4350, 23509422341.6960},
                          {-179996231.920342, -312468450.131567, -169288918.592160},
                          sun_and_moon_at(at("2009-04-13T00:00:15")).earth_rotation_rad};
  EXPECT_TRUE(is_near(solid_tide_ecef_m({4075578.385, 931852.890, 4801570.154}, bodies),
                      Eigen::Vector3d(0.077004, 0.063041, 0.055166), 0.003));
}

// The greatest eclipse of 8 April 2024 was at 18:17:16 UT, with the sun 69.8° high at 25.29° N, 104.14° W.
TEST(SolidTide, SunAndMoonMeetAtAnEclipse) {
  const SunAndMoon bodies = sun_and_moon_at(at("2024-04-08T18:17:34"));
  const Geodetic place{to_radians(25.29), to_radians(-104.14)};
  const Eigen::Vector3d to_sun = (bodies.sun_ecef_m - ecef_of(place)).normalized();
  EXPECT_TRUE(is_near((bodies.moon_ecef_m - ecef_of(place)).normalized(), to_sun, to_radians(0.01)));
  EXPECT_NEAR(to_degrees(sky_direction_of(enu_from_ecef(place) * to_sun).elevation_rad), 69.8, 0.1);
}

TEST(Troposphere, AgreesWithBlackAndEisnersMapping) {
  const Troposphere air({to_radians(45), 0, 0}, at("2020-04-28T00:00"));
  EXPECT_NEAR(air.zenith_hydrostatic_m(), 2.307, 0.001);
  for (const double elevation_deg : {10, 20, 45, 90}) {
    const double sine = std::sin(to_radians(elevation_deg));
    EXPECT_NEAR(air.hydrostatic_mapping(sine) * std::sqrt(0.002001 + square(sine)) / 1.001, 1, 0.007);
  }
}

TEST(Ionosphere, KlobucharHasItsFloorAtNightAndItsPeakAtTwo) {
  const KlobucharModel model{.amplitude = {2e-8, 0, 0, 0}};
  const SkyDirection zenith{0, kPi / 2};
  EXPECT_NEAR(slant_l1_delay_m(model, at("2020-01-01T02:00"), {}, zenith), 5e-9 * kSpeedOfLight, 0.005);
  EXPECT_NEAR(slant_l1_delay_m(model, at("2020-01-01T08:00"), {0, kPi / 2}, zenith), 25e-9 * kSpeedOfLight,
              0.005);
}

TEST(WindUp, AQuarterTurnOfASatelliteOverheadIsAQuarterCycle) {
  const Eigen::Matrix3d x_north{{0, 1, 0}, {1, 0, 0}, {0, 0, -1}};
  const Eigen::Matrix3d x_east{{1, 0, 0}, {0, -1, 0}, {0, 0, -1}};
  EXPECT_NEAR(wind_up_cycles(x_north, Eigen::Vector3d::UnitZ()), 0, 1e-12);
  // It turns with the field of a right-handed wave, which then arrives earlier.
  EXPECT_NEAR(wind_up_cycles(x_east, Eigen::Vector3d::UnitZ()), -0.25, 1e-12);
}

TEST(Orbits, BroadcastAndPreciseOnesAgreeToMetres) {
  if (!exists(external_data("gnss"))) {
    GTEST_SKIP() << "no third-party data";
  }
  const Products products = external_gnss_set("sets/nist_2023_001", "nist_L1.rnx.gz").products;
  const GpsTime time = at("2023-01-01T19:07:11");
  std::map<GnssSystem, int> compared;
  for (const SatelliteId satellite : products.ephemerides.satellites()) {
    const Ephemeris* ephemeris = products.ephemerides.find(satellite, time);
    if (const auto point = interpolate(products.orbits.at(0), satellite, time);
        point && ephemeris != nullptr && ephemeris->is_healthy) {
      EXPECT_LT((state_at(*ephemeris, time).position_ecef_m - point->position_ecef_m).norm(),
                satellite.system == GnssSystem::glonass ? 10 : 4)
          << to_text(satellite);
      ++compared[satellite.system];
    }
  }
  EXPECT_EQ(compared.size(), 3);
}

}  // namespace
}  // namespace backsight
