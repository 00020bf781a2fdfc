#pragma once

#include <optional>
#include <string_view>

namespace backsight {

/// One row of an enum's table of names, which files and the command line share. An enum provides its table
/// through a function `names_of(Enum)` in its namespace.
template <typename Enum>
struct EnumName {
  Enum value;
  std::string_view name;
};

template <typename Enum>
[[nodiscard]] constexpr std::string_view name_of(Enum value) {
  for (const EnumName<Enum>& row : names_of(value)) {
    if (row.value == value) {
      return row.name;
    }
  }
  return {};
}

template <typename Enum>
[[nodiscard]] constexpr std::optional<Enum> enum_named(std::string_view name) {
  for (const EnumName<Enum>& row : names_of(Enum{})) {
    if (row.name == name) {
      return row.value;
    }
  }
  return std::nullopt;
}

}  // namespace backsight
