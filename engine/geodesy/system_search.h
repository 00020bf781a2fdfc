#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace backsight {

struct SystemEntry {
  std::string code;  ///< Such as "EPSG:25832".
  std::string name;
  std::string area;
};

/// The projected, geographic and compound systems of the EPSG whose code, name or area has every word of the
/// query. Those that need no area to match come first.
[[nodiscard]] std::vector<SystemEntry> search_systems(std::string_view query, std::size_t most);

}  // namespace backsight
