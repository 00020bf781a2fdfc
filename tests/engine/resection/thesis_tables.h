#pragma once

#include <cstdint>
#include <vector>

/// The figures of chapter 4 of the GNSS and vision thesis (docs/validation.md), as printed.
namespace backsight::thesis {

enum class Geometry : std::uint8_t { normal, cluster, line_x, line_y };

/// What one table says of one geometry.
struct PrintedRow {
  PrintedRow(int table_number, Geometry layout, int landmark_count, std::vector<double> printed)
      : table(table_number), geometry(layout), landmarks(landmark_count), values(std::move(printed)) {}

  int table;  ///< The number after "4.".
  Geometry geometry;
  int landmarks;
  std::vector<double> values;
};

/// u and v of each landmark, in pixels.
[[nodiscard]] const std::vector<PrintedRow>& printed_mdbs();
/// The two semi-axes of each landmark, in either order.
[[nodiscard]] const std::vector<PrintedRow>& printed_mdb_ellipses();
/// The upper triangle over kappa, x, y, z: sigmas (degrees, metres) on the diagonal, correlations beside it.
[[nodiscard]] const std::vector<PrintedRow>& printed_precisions();
[[nodiscard]] const std::vector<PrintedRow>& printed_condition_numbers();

}  // namespace backsight::thesis
