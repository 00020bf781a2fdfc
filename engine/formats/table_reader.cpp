#include "engine/formats/table_reader.h"

#include <algorithm>
#include <utility>

#include "engine/base/error.h"
#include "engine/formats/delimited_text.h"
#include "engine/formats/number_text.h"
#include "engine/formats/text_decoding.h"

namespace backsight {
namespace {

/// For each specified column, the field that holds it.
using FieldMap = std::vector<std::optional<std::size_t>>;

bool is_number(const std::string& field) {
  return parse_number(field).has_value();
}
bool has_character(const std::string& field, char character) {
  return field.find(character) != std::string::npos;
}

/// Only units that need no conversion are dropped. "x [mm]" stays unknown, and so is not misread.
std::string header_key(std::string_view heading) {
  const std::size_t bracket = heading.find_last_of("[(_/ ");
  const std::string unit = bracket == std::string_view::npos ? "" : folded(heading.substr(bracket));
  const bool is_plain_unit =
      unit == "m" || unit == "px" || unit == "pixel" || unit == "pixels" || unit == "deg";
  return folded(is_plain_unit ? heading.substr(0, bracket) : heading);
}

std::size_t used_width(const TextRow& row) {
  std::size_t width = row.fields.size();
  while (width > 0 && row.fields[width - 1].empty()) {
    --width;
  }
  return width;
}

class TableReader {
 public:
  TableReader(std::string file_name, std::span<const ColumnSpecification> columns)
      : file_name_(std::move(file_name)),
        columns_(columns),
        required_(columns.size() - count_of(ColumnKind::optional_number)) {}

  Table read(std::string_view bytes) && {
    const DecodedText text = at_location({.file = file_name_}, [&] { return decode_text(bytes); });
    if (text.encoding_assumed) {
      table_.warnings.push_back(make_message(MessageCode::encoding_assumed).at({.file = file_name_}));
    }
    delimiter_ = detect_delimiter(text.utf8, count_of(ColumnKind::number));
    const std::vector<TextRow> rows = split_rows(text.utf8, delimiter_);
    const auto header =
        std::ranges::find_if(rows, [this](const TextRow& row) { return !first_missing(match_header(row)); });
    const bool has_header =
        header != rows.end() && std::none_of(rows.begin(), header, [this](const TextRow& row) {
          return !row.is_comment && looks_like_data(row);
        });
    const std::span<const TextRow> body =
        has_header ? adopt_header({header, rows.end()}) : adopt_column_order(rows);
    for (const TextRow& row : body) {
      if (row.is_comment && looks_like_data(row)) {
        table_.warnings.push_back(make_message(MessageCode::row_commented_out).at(location(row)));
      } else if (!row.is_comment && !(has_header && row.fields == header->fields)) {
        table_.records.push_back(read_record(row));
      }
    }
    if (table_.records.empty()) {
      throw InputError(make_message(MessageCode::file_empty).at({.file = file_name_}));
    }
    // Grouped thousands look like decimal commas, but cannot stand beside decimal points.
    if (first_comma_ && (has_point_ || (delimiter_ == ',' && commas_could_group_))) {
      throw InputError(*first_comma_);
    }
    return std::move(table_);
  }

 private:
  [[nodiscard]] std::size_t count_of(ColumnKind kind) const {
    return static_cast<std::size_t>(std::ranges::count(columns_, kind, &ColumnSpecification::kind));
  }

  [[nodiscard]] FileLocation location(const TextRow& row) const {
    return {.file = file_name_, .line = row.line};
  }

  template <typename... Arguments>
  [[noreturn]] void refuse(const TextRow& row, MessageCode code, const Arguments&... arguments) const {
    throw InputError(make_message(code, arguments...).at(location(row)));
  }

  [[nodiscard]] std::string example_header() const {
    std::string header;
    for (const ColumnSpecification& column : columns_.first(required_)) {
      header.append(header.empty() ? "" : ",").append(column.spellings.front());
    }
    return header;
  }

  [[nodiscard]] bool looks_like_data(const TextRow& row) const {
    return row.fields.size() >= required_ &&
           std::cmp_greater_equal(std::ranges::count_if(row.fields, is_number), count_of(ColumnKind::number));
  }

  [[nodiscard]] FieldMap match_header(const TextRow& row) const {
    std::vector<std::string> keys(row.fields.size());
    std::ranges::transform(row.fields, keys.begin(), header_key);
    FieldMap map;
    for (const ColumnSpecification& column : columns_) {
      const auto spelling = std::ranges::find_first_of(column.spellings, keys);
      map.push_back(
          spelling == column.spellings.end()
              ? std::nullopt
              : std::optional(static_cast<std::size_t>(std::ranges::find(keys, *spelling) - keys.begin())));
    }
    return map;
  }

  [[nodiscard]] std::optional<std::string_view> first_missing(const FieldMap& map) const {
    for (std::size_t column = 0; column < required_; ++column) {
      if (!map[column]) {
        return columns_[column].spellings.front();
      }
    }
    return std::nullopt;
  }

  /// `rows` starts with the header; returns those after it.
  std::span<const TextRow> adopt_header(std::span<const TextRow> rows) {
    const TextRow& header = rows.front();
    map_ = match_header(header);
    width_ = used_width(header);
    for (std::size_t field = 0; field < width_; ++field) {
      const std::string& heading = header.fields[field];
      if (heading.empty() || std::ranges::find(map_, field) != map_.end()) {
        continue;
      }
      for (const auto& used : map_) {
        if (used && header_key(header.fields[*used]) == header_key(heading)) {
          refuse(header, MessageCode::column_repeated, header.fields[*used], heading);
        }
      }
      table_.warnings.push_back(make_message(MessageCode::column_ignored, heading).at(location(header)));
    }
    return rows.subspan(1);
  }

  /// Returns the rows after the title lines.
  std::span<const TextRow> adopt_column_order(std::span<const TextRow> rows) {
    const auto first = std::ranges::find_if(rows, [this](const TextRow& row) {
      return !row.is_comment &&
             (delimiter_ == ' ' ? looks_like_data(row)
                                : std::any_of(row.fields.begin() + 1, row.fields.end(), is_number));
    });
    // Headings that we do not know may stand for another order of the columns.
    for (const TextRow& row : std::span(rows.begin(), first)) {
      const FieldMap map = match_header(row);
      const bool is_table_row =
          first != rows.end() && !row.is_comment && used_width(row) == used_width(*first);
      if (is_table_row ||
          std::ranges::count_if(map, [](const auto& field) { return field.has_value(); }) >= 2) {
        refuse(row, MessageCode::column_missing, first_missing(map).value_or(""), example_header());
      }
    }
    if (first == rows.end() && !rows.empty()) {
      refuse(rows.front(), MessageCode::column_missing, columns_.front().spellings.front(), example_header());
    }
    const std::span<const TextRow> body(first, rows.end());
    width_ = required_;
    bool has_point = false;
    for (const TextRow& row : body) {
      width_ = std::max(width_, row.is_comment ? 0 : used_width(row));
      has_point = has_point || std::ranges::any_of(row.fields, [](const std::string& field) {
                    return is_number(field) && has_character(field, '.');
                  });
    }
    const bool ends_in_text =
        width_ == required_ + 1 && std::ranges::any_of(body, [this](const TextRow& row) {
          return used_width(row) == width_ && !is_number(row.fields[required_]);
        });
    // Without any decimal point, further columns may be the decimals of unquoted decimal commas.
    if (width_ > required_ && !ends_in_text &&
        (width_ != columns_.size() || (delimiter_ == ',' && !has_point))) {
      refuse(*std::ranges::find(body, width_, used_width), MessageCode::columns_unnamed, width_,
             example_header());
    }
    for (std::size_t column = 0; column < columns_.size(); ++column) {
      map_.push_back(column < required_ || !ends_in_text ? std::optional(column) : std::nullopt);
    }
    return body;
  }

  TableRecord read_record(const TextRow& row) {
    if (row.quote_unclosed) {
      refuse(row, MessageCode::quote_unclosed);
    }
    if (used_width(row) > width_ || row.fields.size() < required_) {
      refuse(row, MessageCode::field_count, used_width(row), width_);
    }
    TableRecord record{.line = row.line};
    for (std::size_t index = 0; index < columns_.size(); ++index) {
      const ColumnSpecification& column = columns_[index];
      const std::size_t field_index = map_[index].value_or(row.fields.size());
      const std::string field = field_index < row.fields.size() ? row.fields[field_index] : "";
      if (field.empty() && column.kind != ColumnKind::optional_number) {
        refuse(row, MessageCode::value_missing, column.spellings.front());
      }
      if (column.kind == ColumnKind::text) {
        record.texts.push_back(without_formula_guard(field));
      } else {
        record.numbers.push_back(field.empty() ? std::nullopt
                                               : std::optional(read_number(row, column, field)));
      }
    }
    return record;
  }

  double read_number(const TextRow& row, const ColumnSpecification& column, const std::string& field) {
    const auto value = parse_number(field);
    if (!value) {
      refuse(row, MessageCode::not_a_number, column.spellings.front(), field);
    }
    has_point_ = has_point_ || has_character(field, '.');
    if (const std::size_t comma = field.find(','); comma != std::string::npos) {
      commas_could_group_ = commas_could_group_ && field.size() - comma == 4 && std::abs(*value) >= 1 &&
                            std::abs(*value) < 1000;
      if (!first_comma_) {
        first_comma_ = make_message(MessageCode::ambiguous_number, field).at(location(row));
      }
    }
    return *value;
  }

  std::string file_name_;
  std::span<const ColumnSpecification> columns_;
  std::size_t required_;  // The optional columns come last.
  char delimiter_ = ',';
  FieldMap map_;
  std::size_t width_ = 0;
  bool has_point_ = false;
  bool commas_could_group_ = true;
  std::optional<Message> first_comma_;
  Table table_;
};

}  // namespace

Table read_table(std::string_view bytes, const std::string& file_name,
                 std::span<const ColumnSpecification> columns) {
  return TableReader(file_name, columns).read(bytes);
}

}  // namespace backsight
