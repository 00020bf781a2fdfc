#pragma once

#include <QString>
#include <filesystem>
#include <string_view>

#include "engine/project/project.h"

namespace backsight {

[[nodiscard]] inline QString to_qt(std::string_view utf8) {
  return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}
[[nodiscard]] QString path_text(const std::filesystem::path& path);
[[nodiscard]] std::filesystem::path to_path(const QString& text);

/// For people, in their locale: never an exponent or a group separator; "∞" and "–" for infinity and NaN.
[[nodiscard]] QString number_text(double value, int decimals);
[[nodiscard]] QString percent_text(double share, int decimals = 1);
/// With as many decimals as it takes to read the same number back.
[[nodiscard]] QString exact_text(double value);
[[nodiscard]] QString count_text(std::size_t count);

/// At least `least`, and enough to show two digits of `smallest`.
[[nodiscard]] int decimals_for(double smallest, int least);

/// The largest of 1, 2, 5, 10, 20 and so on, in any decade, that does not exceed the value.
[[nodiscard]] double round_step_below(double value);

/// A project's units, as they are shown.
class Units {
 public:
  explicit Units(const Project& project);

  [[nodiscard]] const QString& length_symbol() const { return length_symbol_; }
  /// Takes a length in the project's unit, and appends the symbol.
  [[nodiscard]] QString length(double value) const;
  [[nodiscard]] QString length_from_metres(double metres) const { return length(metres / metres_per_unit_); }

  [[nodiscard]] double in_angle_unit(double radians) const;
  [[nodiscard]] QString angle(double radians, int decimals) const;

  /// Axis 0, 1 or 2. `decimals` are those of a length; degrees get five more.
  [[nodiscard]] QString coordinate(Eigen::Index axis, double value, int decimals = 3) const;
  [[nodiscard]] QString axis_name(Eigen::Index axis) const;
  [[nodiscard]] QString axis_symbol(Eigen::Index axis) const;

 private:
  QString length_symbol_;
  QString height_symbol_;
  double metres_per_unit_;
  AngleUnit angle_unit_;
  bool has_system_;
  bool is_geographic_;
};

}  // namespace backsight
