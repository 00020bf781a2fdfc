#include "engine/formats/number_text.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <memory>
#include <string>

#include "engine/formats/text_decoding.h"

namespace backsight {

std::optional<double> parse_number(std::string_view text) {
  constexpr std::string_view kTypographicMinus = "\u2212";
  std::string plain(trimmed(text));
  if (plain.starts_with(kTypographicMinus)) {
    plain.replace(0, kTypographicMinus.size(), 1, '-');
  } else if (plain.starts_with('+') && !plain.starts_with("+-")) {
    plain.erase(0, 1);
  }
  std::ranges::replace(plain, ',', '.');
  double value = 0;
  const char* end = std::to_address(plain.end());
  const auto [stop, error] = std::from_chars(plain.data(), end, value);
  return error == std::errc{} && stop == end && std::isfinite(value) ? std::optional(value) : std::nullopt;
}

}  // namespace backsight
