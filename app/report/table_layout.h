#pragma once

#include <QFont>
#include <QPainter>
#include <vector>

#include "app/report/report.h"

namespace backsight::report {

/// Plain text broken into lines of a given width, inside words if need be.
class WrappedText {
 public:
  WrappedText(const QString& text, const QFont& font, double width);

  [[nodiscard]] qsizetype line_count() const { return lines_.size(); }
  [[nodiscard]] double line_height() const { return line_height_; }
  [[nodiscard]] double height() const { return line_height_ * static_cast<double>(lines_.size()); }

  /// Removes the first lines and returns them, for the part that still fits on a page.
  [[nodiscard]] WrappedText take_lines(qsizetype count);

  void paint(QPainter& painter, QPointF top_left, Qt::Alignment alignment = Qt::AlignLeft) const;

 private:
  QFont font_;
  double width_;
  double line_height_;
  QStringList lines_;
};

struct RowLayout {
  std::vector<WrappedText> texts;
  std::vector<Tone> tones;
  bool is_head = false;

  [[nodiscard]] double height() const;
  /// Removes as many lines as fit into a height, and returns them as a row.
  [[nodiscard]] RowLayout take_height(double available);
};

/// Fits a table to a width: numbers stay whole, and text columns share the rest and wrap.
class TableLayout {
 public:
  TableLayout(const Table& table, double width);

  [[nodiscard]] RowLayout head() const;
  [[nodiscard]] RowLayout row(const std::vector<Cell>& cells) const { return laid_out(cells, false); }
  void paint(QPainter& painter, QPointF top_left, const RowLayout& row) const;

 private:
  [[nodiscard]] RowLayout laid_out(const std::vector<Cell>& cells, bool is_head) const;

  std::vector<Column> columns_;
  std::vector<double> widths_;
  int font_size_;
};

[[nodiscard]] QFont report_font(int size, bool is_bold = false);

}  // namespace backsight::report
