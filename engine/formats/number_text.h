#pragma once

#include <optional>
#include <string_view>

namespace backsight {

/// A finite number with a decimal point or a decimal comma, whatever the locale. Thousands separators, units
/// and anything else after the number make it none.
[[nodiscard]] std::optional<double> parse_number(std::string_view text);

}  // namespace backsight
