#include "engine/corners/corner_grid.h"

#include <algorithm>
#include <regex>

#include <Eigen/LU>

#include "engine/base/error.h"

namespace backsight {

BoardSize parse_board_size(std::string_view text) {
  const std::regex pattern(R"(\s*(\d{1,3})\s*(?:x|X|\*|×)\s*(\d{1,3})\s*)");
  const std::string own(text.substr(0, 40));
  std::smatch match;
  const BoardSize size = std::regex_match(own, match, pattern)
                             ? BoardSize{std::stoi(match[1]), std::stoi(match[2])}
                             : BoardSize{};
  if (std::min(size.columns, size.rows) < kLeastBoardSide) {
    throw InputError(make_message(MessageCode::board_size_invalid, text));
  }
  return size;
}

std::string to_text(const BoardSize& size) {
  return std::to_string(size.columns).append("x").append(std::to_string(size.rows));
}

Eigen::Matrix2d CornerGrid::steps_at(int column, int row) const {
  const int left = std::max(column - 1, 0);
  const int right = std::min(column + 1, size.columns - 1);
  const int above = std::max(row - 1, 0);
  const int below = std::min(row + 1, size.rows - 1);
  Eigen::Matrix2d steps;
  steps << (at(right, row) - at(left, row)) / (right - left),
      (at(column, below) - at(column, above)) / (below - above);
  return steps;
}

bool CornerGrid::covers(const Eigen::Vector2d& pixel) const {
  const auto nearest = std::ranges::min_element(
      pixels, {}, [&](const Eigen::Vector2d& own) { return (own - pixel).squaredNorm(); });
  const Eigen::Vector2i place = size.place_of(static_cast<std::size_t>(nearest - pixels.begin()));
  return (steps_at(place.x(), place.y()).inverse() * (pixel - *nearest)).lpNorm<Eigen::Infinity>() < 0.7;
}

CornerGrid CornerGrid::turned() const {
  CornerGrid grid{.size = {size.rows, size.columns}, .starts_dark = starts_dark == (size.columns % 2 == 0)};
  grid.pixels.reserve(pixels.size());
  for (int column = size.columns - 1; column >= 0; --column) {
    for (int row = 0; row < size.rows; ++row) {
      grid.pixels.push_back(at(column, row));
    }
  }
  return grid;
}

std::vector<CornerGrid> orderings_of(CornerGrid grid, const std::optional<BoardSize>& wanted) {
  std::vector<CornerGrid> orderings;
  for (int turn = 0; turn < 4; ++turn, grid = grid.turned()) {
    if (wanted ? grid.size == *wanted : grid.size.columns >= grid.size.rows) {
      orderings.push_back(grid);
    }
  }
  std::ranges::sort(orderings, {}, [](const CornerGrid& own) {
    return std::pair(!own.starts_dark, own.pixels.front().sum());
  });
  return orderings;
}

}  // namespace backsight
