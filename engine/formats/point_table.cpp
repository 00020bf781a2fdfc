#include "engine/formats/point_table.h"

#include <algorithm>
#include <array>
#include <unordered_set>
#include <utility>

#include "engine/base/error.h"
#include "engine/base/numbers.h"
#include "engine/formats/table_reader.h"

namespace backsight {
namespace {

PointRecord point_from(const TableRecord& record) {
  Eigen::Vector<double, 6> values;
  std::ranges::transform(record.numbers, values.begin(),
                         [](const auto& number) { return number.value_or(kUndefined); });
  PointRecord point{.id = record.texts[0], .coordinates = values.head<3>(), .line = record.line};
  if (values.tail<3>().array().isNaN().all()) {
    return point;
  }
  for (Eigen::Index index = 3; const char* name : {"sx", "sy", "sz"}) {
    if (std::isnan(values[index])) {
      throw InputError(make_message(MessageCode::value_missing, name));
    }
    require_within(name, values[index++], 0, 1e6);
  }
  point.sigma = values.tail<3>();
  return point;
}

}  // namespace

PointTable parse_point_table(std::string_view bytes, const std::string& file_name) {
  using enum ColumnKind;
  const auto columns = std::to_array<ColumnSpecification>({
      {text,
       {"id", "pointid", "point", "name", "label", "landmark", "gcp", "pt", "p", "no", "nr", "number",
        "punkt", "punktnummer"}},
      {number, {"x", "easting", "east", "e", "rechtswert", "longitude", "lon"}},
      {number, {"y", "northing", "north", "n", "hochwert", "latitude", "lat"}},
      {number, {"z", "height", "elevation", "elev", "h", "altitude", "alt", "höhe", "hoehe"}},
      {optional_number, {"sx", "sigmax", "se", "sigmae"}},
      {optional_number, {"sy", "sigmay", "sn", "sigman"}},
      {optional_number, {"sz", "sigmaz", "sh", "sigmah"}},
  });
  Table table = read_table(bytes, file_name, columns);
  PointTable result{.file_name = file_name, .warnings = std::move(table.warnings)};
  std::unordered_set<std::string> ids;
  for (const TableRecord& record : table.records) {
    at_location({.file = file_name, .line = record.line}, [&] {
      if (!ids.insert(record.texts[0]).second) {
        throw InputError(make_message(MessageCode::landmark_repeated, record.texts[0]));
      }
      result.points.push_back(point_from(record));
    });
  }
  return result;
}

}  // namespace backsight
