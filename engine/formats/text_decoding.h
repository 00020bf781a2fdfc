#pragma once

#include <string>
#include <string_view>

namespace backsight {

struct DecodedText {
  std::string utf8;               ///< Without a byte-order mark, and with "\n" for every kind of line end.
  bool encoding_assumed = false;  ///< The bytes were no Unicode, and were taken as Windows-1252.
};

/// Reads UTF-8, UTF-16, UTF-32 and Windows-1252. Throws InputError for binary data.
[[nodiscard]] DecodedText decode_text(std::string_view bytes);

/// Without spaces, tabs and no-break spaces at either end.
[[nodiscard]] std::string_view trimmed(std::string_view text);

/// Lower-case letters and digits only, so that "Point ID" and "point_id" compare equal.
[[nodiscard]] std::string folded(std::string_view name);

[[nodiscard]] std::string replaced(std::string_view text, std::string_view part,
                                   std::string_view replacement);

}  // namespace backsight
