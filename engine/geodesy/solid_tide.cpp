#include "engine/geodesy/solid_tide.h"

#include <array>
#include <cmath>

#include <Eigen/Geometry>
#include <erfa.h>
#include <erfam.h>

#include "engine/base/numbers.h"

namespace backsight {
namespace {

constexpr double kGpsEpochJulianDay = 2444244.5;
constexpr double kTerrestrialLessGpsS = 51.184;

/// In the intermediate frame, from which only the earth's turn leads to ECEF.
SunAndMoon bodies_at_hour(double hour) {
  const double days = (hour * 3600 + kTerrestrialLessGpsS) / kSecondsPerDay;
  double earth[2][3];
  double barycentric[2][3];
  double moon[2][3];
  double to_intermediate[3][3];
  eraEpv00(kGpsEpochJulianDay, days, earth, barycentric);
  eraMoon98(kGpsEpochJulianDay, days, moon);
  eraC2i00b(kGpsEpochJulianDay, days, to_intermediate);
  SunAndMoon bodies;
  eraRxp(to_intermediate, earth[0], bodies.sun_ecef_m.data());
  eraRxp(to_intermediate, moon[0], bodies.moon_ecef_m.data());
  bodies.sun_ecef_m *= -ERFA_DAU;
  bodies.moon_ecef_m *= ERFA_DAU;
  return bodies;
}

Eigen::Vector3d tide_of_body_m(const Eigen::Vector3d& up, const Eigen::Vector3d& body_ecef_m,
                               double earth_masses) {
  constexpr double kEarthRadiusM = 6378136.6;
  const double latitude_term = 1.5 * square(up.z()) - 0.5;
  const double love = 0.6078 - 0.0006 * latitude_term;
  const double shida = 0.0847 + 0.0002 * latitude_term;
  const double nearness = kEarthRadiusM / body_ecef_m.norm();
  const double cosine = up.dot(body_ecef_m.normalized());
  const Eigen::Vector3d level = body_ecef_m.normalized() - cosine * up;
  const Eigen::Vector3d degree_2 = love * (1.5 * square(cosine) - 0.5) * up + 3 * shida * cosine * level;
  const Eigen::Vector3d degree_3 =
      0.292 * (2.5 * square(cosine) - 1.5) * cosine * up + 0.015 * (7.5 * square(cosine) - 1.5) * level;
  return earth_masses * kEarthRadiusM * square(nearness) * nearness * (degree_2 + nearness * degree_3);
}

}  // namespace

SunAndMoon sun_and_moon_at(GpsTime time) {
  // The series take longer than a whole epoch's solution, so they are summed once an hour.
  thread_local double first_hour = kUndefined;
  thread_local std::array<SunAndMoon, 2> ends;
  const double hours = (time - GpsTime()) / 3600;
  if (std::floor(hours) != first_hour) {
    first_hour = std::floor(hours);
    ends = {bodies_at_hour(first_hour), bodies_at_hour(first_hour + 1)};
  }
  const double share = hours - first_hour;
  const double rotation_rad =
      eraEra00(kGpsEpochJulianDay, (hours * 3600 - gps_less_utc_s(time)) / kSecondsPerDay);
  const Eigen::Matrix3d turn(Eigen::AngleAxisd(-rotation_rad, Eigen::Vector3d::UnitZ()));
  return {turn * ((1 - share) * ends[0].sun_ecef_m + share * ends[1].sun_ecef_m),
          turn * ((1 - share) * ends[0].moon_ecef_m + share * ends[1].moon_ecef_m), rotation_rad};
}

Eigen::Vector3d solid_tide_ecef_m(const Eigen::Vector3d& station_ecef_m, const SunAndMoon& bodies) {
  const Eigen::Vector3d up = station_ecef_m.normalized();
  const double resonance_m = -0.012 * 2 * up.z() * up.head<2>().norm() *
                             std::sin(bodies.earth_rotation_rad + std::atan2(up.y(), up.x()));
  return tide_of_body_m(up, bodies.sun_ecef_m, 332946.0482) +
         tide_of_body_m(up, bodies.moon_ecef_m, 0.0123000371) + resonance_m * up;
}

}  // namespace backsight
