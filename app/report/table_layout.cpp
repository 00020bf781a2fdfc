#include "app/report/table_layout.h"

#include <QTextLayout>
#include <algorithm>
#include <numeric>

#include "widgets/drawing/symbols.h"

namespace backsight::report {
namespace {

constexpr int kTableFontSize = 15;
constexpr int kSmallestFontSize = 6;
constexpr double kCellPaddingX = 6;
constexpr double kCellPaddingY = 3;
constexpr double kNarrowestTextColumn = 130;

std::vector<double> natural_widths(const Table& table, int font_size) {
  const QFontMetricsF plain(report_font(font_size));
  const QFontMetricsF bold(report_font(font_size, true));
  std::vector<double> widths;
  for (const Column& column : table.columns) {
    double widest = 0;
    for (const QString& line : column.heading.split('\n')) {
      widest = std::max(widest, bold.horizontalAdvance(line));
    }
    for (const std::vector<Cell>& row : table.rows) {
      const Cell& cell = row[widths.size()];
      widest = std::max(widest, (cell.tone == Tone::bad ? bold : plain).horizontalAdvance(cell.text));
    }
    widths.push_back(widest + 2 * kCellPaddingX + 2);
  }
  return widths;
}

/// With no text column wider than `limit`.
std::vector<double> limited(const Table& table, std::vector<double> widths, double limit) {
  for (std::size_t column = 0; column < widths.size(); ++column) {
    widths[column] = table.columns[column].is_numeric ? widths[column] : std::min(widths[column], limit);
  }
  return widths;
}

double total(const std::vector<double>& widths) {
  return std::reduce(widths.begin(), widths.end());
}

}  // namespace

QFont report_font(int size, bool is_bold) {
  QFont font = figure_font(size);
  font.setBold(is_bold);
  return font;
}

WrappedText::WrappedText(const QString& text, const QFont& font, double width)
    : font_(font), width_(width), line_height_(1.3 * font_.pixelSize()) {
  for (const QString& paragraph : text.split('\n')) {
    if (QFontMetricsF(font_).horizontalAdvance(paragraph) <= width) {
      lines_ << paragraph;
      continue;
    }
    QTextLayout layout(paragraph, font_);
    QTextOption option;
    option.setWrapMode(QTextOption::WrapAtWordBoundaryOrAnywhere);
    layout.setTextOption(option);
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
      line.setLineWidth(width);
      lines_ << paragraph.mid(line.textStart(), line.textLength()).trimmed();
    }
    layout.endLayout();
  }
}

WrappedText WrappedText::take_lines(qsizetype count) {
  WrappedText first = *this;
  first.lines_ = lines_.mid(0, count);
  lines_ = lines_.mid(count);
  return first;
}

void WrappedText::paint(QPainter& painter, QPointF top_left, Qt::Alignment alignment) const {
  painter.setFont(font_);
  QPointF baseline = top_left + QPointF(0, font_.pixelSize());
  for (const QString& line : lines_) {
    const double indent =
        alignment.testFlag(Qt::AlignRight) ? width_ - QFontMetricsF(font_).horizontalAdvance(line) : 0;
    painter.drawText(baseline + QPointF(indent, 0), line);
    baseline.ry() += line_height_;
  }
}

double RowLayout::height() const {
  return std::ranges::max(texts, {}, &WrappedText::height).height() + 2 * kCellPaddingY;
}

RowLayout RowLayout::take_height(double available) {
  RowLayout first{.tones = tones};
  for (WrappedText& text : texts) {
    first.texts.push_back(
        text.take_lines(std::max(1, static_cast<int>((available - 2 * kCellPaddingY) / text.line_height()))));
  }
  return first;
}

TableLayout::TableLayout(const Table& table, double width)
    : columns_(table.columns), font_size_(kTableFontSize) {
  std::vector<double> natural = natural_widths(table, font_size_);
  while (font_size_ > kSmallestFontSize && total(limited(table, natural, kNarrowestTextColumn)) > width) {
    natural = natural_widths(table, --font_size_);
  }
  double limit = width;
  while (limit > kNarrowestTextColumn && total(limited(table, natural, limit)) > width) {
    limit -= 2;
  }
  widths_ = limited(table, natural, limit);

  // Spare room goes to all columns alike, or in a list of plain facts to the values.
  const double spare = width - total(widths_);
  if (spare < 0) {
    std::ranges::transform(widths_, widths_.begin(),
                           [&](double own) { return own * width / (width - spare); });
  } else if (widths_.size() == 2 && !table.has_head()) {
    widths_[0] = std::max(widths_[0], std::min(widths_[0] + spare, 0.2 * width));
    widths_[1] = width - widths_[0];
  } else {
    std::ranges::transform(widths_, widths_.begin(),
                           [&](double own) { return own + spare / static_cast<double>(columns_.size()); });
  }
}

RowLayout TableLayout::head() const {
  std::vector<Cell> cells(columns_.size());
  std::ranges::transform(columns_, cells.begin(), [](const Column& column) { return Cell{column.heading}; });
  return laid_out(cells, true);
}

RowLayout TableLayout::laid_out(const std::vector<Cell>& cells, bool is_head) const {
  RowLayout row{.is_head = is_head};
  for (const Cell& cell : cells) {
    row.texts.emplace_back(cell.text, report_font(font_size_, is_head || cell.tone == Tone::bad),
                           widths_[row.tones.size()] - 2 * kCellPaddingX);
    row.tones.push_back(cell.tone);
  }
  return row;
}

void TableLayout::paint(QPainter& painter, QPointF top_left, const RowLayout& row) const {
  QRectF box(top_left, QSizeF(total(widths_), row.height()));
  if (row.is_head) {
    painter.fillRect(box, QColor(232, 237, 242));
  }
  painter.setPen(QPen(QColor(205, 211, 218), 0.7));
  painter.drawLine(box.bottomLeft(), box.bottomRight());
  painter.setPen(Qt::black);
  for (std::size_t column = 0; column < widths_.size(); ++column) {
    box.setWidth(widths_[column]);
    if (row.tones[column] != Tone::neutral) {
      painter.fillRect(box, with_alpha(colour_of(row.tones[column]), 45));
    }
    row.texts[column].paint(painter, box.topLeft() + QPointF(kCellPaddingX, kCellPaddingY),
                            columns_[column].is_numeric ? Qt::AlignRight : Qt::AlignLeft);
    box.moveLeft(box.right());
  }
}

}  // namespace backsight::report
