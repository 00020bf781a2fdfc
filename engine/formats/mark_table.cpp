#include "engine/formats/mark_table.h"

#include <array>
#include <utility>

#include "engine/base/error.h"
#include "engine/base/numbers.h"
#include "engine/formats/table_reader.h"

namespace backsight {

MarkTable parse_mark_table(std::string_view bytes, const std::string& file_name) {
  using enum ColumnKind;
  const auto columns = std::to_array<ColumnSpecification>({
      {text, {"image", "photo", "imagename", "file", "filename", "bild"}},
      {text, {"id", "pointid", "point", "landmark", "name", "label", "gcp", "punkt"}},
      {number, {"u", "x", "column", "col"}},
      {number, {"v", "y", "row"}},
      {optional_number, {"sigma", "pixelsigma"}},
  });
  Table table = read_table(bytes, file_name, columns);
  MarkTable result{.file_name = file_name, .warnings = std::move(table.warnings)};
  for (const TableRecord& record : table.records) {
    const std::optional<double> sigma_px = record.numbers[2];
    at_location({.file = file_name, .line = record.line},
                [&] { require_positive("sigma", sigma_px.value_or(1)); });
    result.marks.push_back(
        {.photo_name = record.texts[0],
         .landmark_id = record.texts[1],
         .pixel = {record.numbers[0].value_or(kUndefined), record.numbers[1].value_or(kUndefined)},
         .sigma_px = sigma_px,
         .line = record.line});
  }
  return result;
}

}  // namespace backsight
