#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "engine/base/message.h"

namespace backsight {

enum class ColumnKind : std::uint8_t { text, number, optional_number };

struct ColumnSpecification {
  ColumnKind kind;
  std::vector<std::string_view> spellings;  ///< Folded, the preferred one first.
};

struct TableRecord {
  int line = 0;
  std::vector<std::string> texts;              ///< The text columns, in the specification's order.
  std::vector<std::optional<double>> numbers;  ///< The number columns; only optional ones can be empty.
};

struct Table {
  std::vector<TableRecord> records;
  std::vector<Message> warnings;
};

/// Reads a table as people save it: any common encoding, delimiter and decimal mark, with titles, comments
/// and empty rows. Columns are found by the header, or stand in the specification's order if there is none.
/// A row is either read or named in an InputError.
[[nodiscard]] Table read_table(std::string_view bytes, const std::string& file_name,
                               std::span<const ColumnSpecification> columns);

}  // namespace backsight
