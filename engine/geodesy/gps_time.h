#pragma once

#include <cmath>
#include <compare>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace backsight {

inline constexpr double kSecondsPerDay = 86400;
inline constexpr double kSecondsPerWeek = 7 * kSecondsPerDay;

/// An instant on a scale without leap seconds. Differences and steps are seconds.
struct GpsTime {
  std::int64_t nanoseconds = 0;  ///< Since 1980-01-06 00:00.

  auto operator<=>(const GpsTime&) const = default;

  [[nodiscard]] double operator-(GpsTime earlier) const {
    return 1e-9 * static_cast<double>(nanoseconds - earlier.nanoseconds);
  }
  [[nodiscard]] GpsTime operator+(double seconds) const {
    return {nanoseconds + std::llround(1e9 * seconds)};
  }

  [[nodiscard]] double seconds_of_week() const;
  [[nodiscard]] double decimal_year() const;
};

struct TimeSpan {
  GpsTime first;
  GpsTime last;

  [[nodiscard]] bool contains(GpsTime time, double margin_s = 0) const {
    return first - time <= margin_s && time - last <= margin_s;
  }
  bool operator==(const TimeSpan&) const = default;
};

/// Widens the span to hold the time, or begins one there.
void extend(std::optional<TimeSpan>& span, GpsTime time);

struct CalendarTime {
  int year = 1980;
  int month = 1;
  int day = 6;
  int hour = 0;
  int minute = 0;
  double second = 0;
};

/// Hour 24 and second 60 run over into the next day and minute. Nothing for a date that does not exist or
/// lies outside 1980 to 2200.
[[nodiscard]] std::optional<GpsTime> time_of(const CalendarTime& calendar);
[[nodiscard]] CalendarTime calendar_of(GpsTime time);

/// As 2020-06-25T01:00:00, with decimals only where the second has them.
[[nodiscard]] std::string to_iso(GpsTime time);
[[nodiscard]] std::string to_text(const TimeSpan& span);
/// Also takes a space for the T, and a time without seconds. A zone makes it none: GPS time has no zones.
[[nodiscard]] std::optional<GpsTime> parse_iso_time(std::string_view text);

enum class TimeScale : std::uint8_t { gps, utc, beidou, tai };

/// `reading` is what a clock on that scale shows.
[[nodiscard]] GpsTime to_gps_time(GpsTime reading, TimeScale scale);
[[nodiscard]] double gps_less_utc_s(GpsTime time);

/// As parse_iso_time(). Throws InputError.
[[nodiscard]] GpsTime required_time(std::string_view text);

}  // namespace backsight
