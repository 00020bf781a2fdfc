#pragma once

#include <limits>
#include <numbers>

namespace backsight {

inline constexpr double kPi = std::numbers::pi;
inline constexpr double kInfinity = std::numeric_limits<double>::infinity();
inline constexpr double kUndefined = std::numeric_limits<double>::quiet_NaN();

[[nodiscard]] constexpr double square(double value) {
  return value * value;
}
[[nodiscard]] constexpr double to_degrees(double radians) {
  return radians * 180 / kPi;
}
[[nodiscard]] constexpr double to_radians(double degrees) {
  return degrees * kPi / 180;
}
[[nodiscard]] constexpr double to_gon(double radians) {
  return radians * 200 / kPi;
}

}  // namespace backsight
