#pragma once

#include <map>
#include <string>

namespace backsight {

/// A ZIP archive of texts by their paths.
[[nodiscard]] std::string zipped(const std::map<std::string, std::string>& parts);

/// An .xlsx file whose sheets, by their names, have these `<row>` elements. `strings` are its `<si>`
/// elements.
[[nodiscard]] std::string workbook_of(const std::map<std::string, std::string>& sheets,
                                      const std::string& strings = {});

}  // namespace backsight
