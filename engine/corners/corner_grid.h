#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <Eigen/Core>

namespace backsight {

/// Counted in inner corners.
struct BoardSize {
  int columns = 0;
  int rows = 0;

  /// Whether a half turn leaves the pattern as it is, so that its corners cannot be told from their
  /// opposites.
  [[nodiscard]] bool is_symmetric() const { return (columns + rows) % 2 == 0; }
  [[nodiscard]] std::size_t count() const {
    return static_cast<std::size_t>(columns) * static_cast<std::size_t>(rows);
  }
  [[nodiscard]] std::size_t index_of(int column, int row) const {
    return BoardSize{columns, row}.count() + static_cast<std::size_t>(column);
  }
  [[nodiscard]] Eigen::Vector2i place_of(std::size_t index) const {
    return {static_cast<int>(index) % columns, static_cast<int>(index) / columns};
  }

  bool operator==(const BoardSize&) const = default;
};

inline constexpr int kLeastBoardSide = 3;

/// Reads "9x6". Throws InputError.
[[nodiscard]] BoardSize parse_board_size(std::string_view text);
[[nodiscard]] std::string to_text(const BoardSize& size);

/// The rough corners of a board, row by row.
struct CornerGrid {
  BoardSize size;
  std::vector<Eigen::Vector2d> pixels;
  bool starts_dark = false;  ///< The square between the first two corners of the first two rows.

  [[nodiscard]] const Eigen::Vector2d& at(int column, int row) const {
    return pixels[size.index_of(column, row)];
  }
  /// One square's width along the row, and along the column, at a corner.
  [[nodiscard]] Eigen::Matrix2d steps_at(int column, int row) const;
  [[nodiscard]] bool covers(const Eigen::Vector2d& pixel) const;

  /// The same corners, counted from the next corner of the board. Columns become rows.
  [[nodiscard]] CornerGrid turned() const;
};

/// The turns of the grid that have the wanted size, those that start dark first, then the one that starts
/// nearest the image's top left. Without a wanted size the rows are the longer side.
[[nodiscard]] std::vector<CornerGrid> orderings_of(CornerGrid grid, const std::optional<BoardSize>& wanted);

}  // namespace backsight
