#include "engine/geodesy/gps_time.h"

#include <algorithm>
#include <chrono>
#include <regex>

#include <erfa.h>
#include <fmt/format.h>

#include "engine/base/error.h"

namespace backsight {
namespace {

namespace chrono = std::chrono;

constexpr chrono::sys_days kGpsEpoch = chrono::year(1980) / 1 / 6;
constexpr double kTaiLessGpsS = 19;
constexpr double kGpsLessBeidouS = 14;

}  // namespace

double GpsTime::seconds_of_week() const {
  return chrono::duration<double>(chrono::nanoseconds(nanoseconds) % chrono::weeks(1)).count();
}

double GpsTime::decimal_year() const {
  return 1980 + ((*this - GpsTime()) / kSecondsPerDay + 5) / 365.25;
}

void extend(std::optional<TimeSpan>& span, GpsTime time) {
  span = span ? TimeSpan{std::min(span->first, time), std::max(span->last, time)} : TimeSpan{time, time};
}

std::optional<GpsTime> time_of(const CalendarTime& calendar) {
  const auto within = [](double value, double lowest, double highest) {
    return value >= lowest && value <= highest;
  };
  if (!within(calendar.year, 1980, 2200) || !within(calendar.month, 1, 12) || !within(calendar.day, 1, 31) ||
      !within(calendar.hour, 0, 24) || !within(calendar.minute, 0, 60) || !within(calendar.second, 0, 61)) {
    return std::nullopt;
  }
  const chrono::year_month_day date = chrono::year(calendar.year) / calendar.month / calendar.day;
  if (!date.ok()) {
    return std::nullopt;
  }
  const chrono::nanoseconds whole =
      chrono::sys_days(date) - kGpsEpoch + chrono::hours(calendar.hour) + chrono::minutes(calendar.minute);
  return GpsTime{whole.count()} + calendar.second;
}

CalendarTime calendar_of(GpsTime time) {
  const auto instant = kGpsEpoch + chrono::nanoseconds(time.nanoseconds);
  const auto midnight = chrono::floor<chrono::days>(instant);
  const chrono::year_month_day date(midnight);
  const chrono::hh_mm_ss clock(instant - midnight);
  return {static_cast<int>(date.year()),
          static_cast<int>(static_cast<unsigned>(date.month())),
          static_cast<int>(static_cast<unsigned>(date.day())),
          static_cast<int>(clock.hours().count()),
          static_cast<int>(clock.minutes().count()),
          chrono::duration<double>(clock.seconds() + clock.subseconds()).count()};
}

std::string to_iso(GpsTime time) {
  const CalendarTime calendar = calendar_of(time);
  std::string text = fmt::format("{:04}-{:02}-{:02}T{:02}:{:02}:{:012.9f}", calendar.year, calendar.month,
                                 calendar.day, calendar.hour, calendar.minute, calendar.second);
  text.erase(text.find_last_not_of('0') + 1);
  text.erase(text.find_last_not_of('.') + 1);
  return text;
}

std::string to_text(const TimeSpan& span) {
  return to_iso(span.first) + " – " + to_iso(span.last);
}

std::optional<GpsTime> parse_iso_time(std::string_view text) {
  static const std::regex kPattern(
      R"(\s*(\d{4})-(\d\d)-(\d\d)[T ](\d\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?\s*)");
  std::match_results<std::string_view::const_iterator> parts;
  if (text.size() > 60 || !std::regex_match(text.begin(), text.end(), parts, kPattern)) {
    return std::nullopt;
  }
  const auto part = [&](std::size_t index) { return parts[index].matched ? std::stoi(parts[index]) : 0; };
  return time_of(
      {part(1), part(2), part(3), part(4), part(5), part(6) + part(7) / std::pow(10, parts[7].length())});
}

GpsTime to_gps_time(GpsTime reading, TimeScale scale) {
  switch (scale) {
    case TimeScale::gps:
      break;
    case TimeScale::utc:
      return reading + gps_less_utc_s(reading);
    case TimeScale::beidou:
      return reading + kGpsLessBeidouS;
    case TimeScale::tai:
      return reading + -kTaiLessGpsS;
  }
  return reading;
}

double gps_less_utc_s(GpsTime time) {
  const CalendarTime calendar = calendar_of(time);
  double tai_less_utc_s = 0;
  eraDat(calendar.year, calendar.month, calendar.day, 0, &tai_less_utc_s);
  return tai_less_utc_s - kTaiLessGpsS;
}

GpsTime required_time(std::string_view text) {
  const auto time = parse_iso_time(text);
  if (!time) {
    throw InputError(make_message(MessageCode::time_invalid, text));
  }
  return *time;
}

}  // namespace backsight
