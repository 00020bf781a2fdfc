#include "app/report/pdf_writer.h"

#include <QBuffer>
#include <QPdfWriter>

#include "app/report/table_layout.h"
#include "widgets/drawing/symbols.h"

namespace backsight::report {
namespace {

// Lengths and font sizes are in half points.
constexpr int kUnitsPerInch = 144;
constexpr QMarginsF kMargins(100, 90, 80, 110);
constexpr int kBodySize = 17;
constexpr double kBlockGap = 16;
constexpr double kHeadingHeight = 56;
constexpr QColor kHeadingInk(16, 66, 104);
constexpr QColor kFaintInk(90, 96, 104);

using Stroke = std::function<void(QPainter&)>;

/// Distributes blocks over pages. Painting comes afterwards, when the number of pages is known.
class Paginator {
 public:
  explicit Paginator(const QRectF& body) : body_(body), top_(body.top()) {}

  [[nodiscard]] const std::vector<std::vector<Stroke>>& pages() const { return pages_; }

  void add_text(const QString& text, const QFont& font, const QColor& ink, double indent = 0) {
    make_room(2 * font.pixelSize());
    add_lines(text, font, ink, indent);
  }

  void skip(double height) { top_ += top_ > body_.top() ? height : 0; }

  /// A heading is held back until the next block shows how much room the two need together.
  void operator()(const Heading& heading) {
    if (heading.starts_page) {
      make_room(body_.height());
    }
    headings_.push_back(heading);
  }

  void operator()(const Paragraph& paragraph) {
    add_text(paragraph.text, report_font(kBodySize), Qt::black);
    skip(kBlockGap / 2);
  }

  void operator()(const Notice& notice) {
    constexpr double kIndent = 56;
    const WrappedText text(notice.text, report_font(kBodySize), body_.width() - kIndent - 12);
    if (notice.title.isEmpty() || text.height() > body_.height() / 2) {
      make_room(std::clamp(text.height(), 2.0 * kBodySize, 130.0));
      place(0, [tone = notice.tone](QPainter& painter) { paint_tone_badge(painter, {0, 2, 18, 18}, tone); });
      add_text(notice.title.isEmpty() ? notice.text : notice.title + ": " + notice.text,
               report_font(kBodySize), Qt::black, 28);
      skip(6);
      return;
    }
    const QRectF box(0, 0, body_.width(), text.height() + 50);
    make_room(box.height());
    place(box.height(), [=](QPainter& painter) {
      painter.fillRect(box, with_alpha(colour_of(notice.tone), 40));
      paint_tone_badge(painter, {13, box.center().y() - 15, 30, 30}, notice.tone);
      painter.setPen(Qt::black);
      WrappedText(notice.title, report_font(21, true), box.width()).paint(painter, {kIndent, 9});
      text.paint(painter, {kIndent, 38});
    });
    skip(kBlockGap);
  }

  void operator()(const Table& table) {
    const auto layout = std::make_shared<const TableLayout>(table, body_.width());
    const double head_height = table.has_head() ? layout->head().height() : 0;
    const auto place_row = [&](const RowLayout& row) {
      place(row.height(), [layout, row](QPainter& painter) { layout->paint(painter, {}, row); });
    };
    const auto begin = [&](double room) {
      make_room(head_height + room);
      if (table.has_head()) {
        place_row(layout->head());
      }
    };
    // A short table stays in one piece.
    begin(28 * static_cast<double>(table.rows.size() <= 9 ? table.rows.size() : 2));
    for (const std::vector<Cell>& cells : table.rows) {
      RowLayout row = layout->row(cells);
      while (row.height() > room_left()) {
        if (row.height() > body_.height() - head_height && room_left() > 30) {
          place_row(row.take_height(room_left()));
        }
        begin(body_.height());
      }
      place_row(row);
    }
    skip(kBlockGap);
  }

  void operator()(const TablePair& pair) {
    const double width = (body_.width() - 24) / 2;
    std::vector<Stroke> strokes;
    double height = 0;
    for (const auto& [table, left] : {std::pair{&pair.left, 0.0}, {&pair.right, body_.width() - width}}) {
      if (table->rows.empty()) {
        continue;
      }
      const auto layout = std::make_shared<const TableLayout>(*table, width);
      std::vector rows{layout->head()};
      std::ranges::transform(table->rows, std::back_inserter(rows),
                             [&](const auto& cells) { return layout->row(cells); });
      for (QPointF corner(left, 0); const RowLayout& row : rows) {
        strokes.emplace_back(
            [layout, row, corner](QPainter& painter) { layout->paint(painter, corner, row); });
        corner.ry() += row.height();
        height = std::max(height, corner.y());
      }
    }
    if (height > body_.height() / 2) {
      (*this)(pair.left);
      (*this)(pair.right);
      return;
    }
    make_room(height);
    place(height, [strokes](QPainter& painter) {
      std::ranges::for_each(strokes, [&](const Stroke& stroke) { stroke(painter); });
    });
    skip(kBlockGap);
  }

  void operator()(const Figure& figure) {
    const double scale = body_.width() / kFigureWidth;
    make_room(figure.height * scale + 30);
    place(figure.height * scale + 6, [&figure, scale](QPainter& painter) {
      painter.scale(scale, scale);
      painter.setClipRect(QRectF(0, 0, kFigureWidth, figure.height));
      if (!figure.picture_jpeg.isEmpty()) {
        painter.drawImage(figure.picture_area, QImage::fromData(figure.picture_jpeg));
      }
      figure.paint(painter);
    });
    add_text(figure.caption, report_font(15), kFaintInk);
    skip(kBlockGap);
  }

 private:
  [[nodiscard]] double room_left() const { return body_.bottom() - top_; }

  void make_room(double height) {
    const std::vector<Heading> headings = std::exchange(headings_, {});
    turn_page_unless_it_holds(height + kHeadingHeight * static_cast<double>(headings.size()));
    for (const Heading& heading : headings) {
      skip(heading.is_chapter ? 14 : 4);
      add_lines(heading.text, report_font(heading.is_chapter ? 26 : 19, true), kHeadingInk, 0);
      skip(8);
    }
    // A heading of many lines may have used up the room after all.
    turn_page_unless_it_holds(std::min(height, body_.height() - 3 * kHeadingHeight));
  }

  void turn_page_unless_it_holds(double height) {
    if (height > room_left() && !pages_.back().empty()) {
      pages_.emplace_back();
      top_ = body_.top();
    }
  }

  void add_lines(const QString& text, const QFont& font, const QColor& ink, double indent) {
    WrappedText rest(text, font, body_.width() - indent);
    while (rest.line_count() > 0) {
      turn_page_unless_it_holds(rest.line_height());
      place(rest.line_height(), [line = rest.take_lines(1), ink, indent](QPainter& painter) {
        painter.setPen(ink);
        line.paint(painter, {indent, 0});
      });
    }
  }

  /// The stroke paints with the origin at its own top left.
  void place(double height, Stroke stroke) {
    pages_.back().emplace_back(
        [corner = QPointF(body_.left(), top_), own = std::move(stroke)](QPainter& painter) {
          painter.save();
          painter.translate(corner);
          own(painter);
          painter.restore();
        });
    top_ += height;
  }

  QRectF body_;
  double top_;
  std::vector<Heading> headings_;
  std::vector<std::vector<Stroke>> pages_{1};
};

void paint_footer(QPainter& painter, const QRectF& body, const Report& report, std::size_t page,
                  std::size_t pages) {
  const QFont font = report_font(14);
  const QPointF corner = body.bottomLeft() + QPointF(0, 30);
  painter.setPen(QPen(kFaintInk, 0.5));
  painter.drawLine(corner, corner + QPointF(body.width(), 0));
  const QString title =
      QFontMetricsF(font).elidedText(report.title.simplified(), Qt::ElideRight, body.width() / 2);
  WrappedText(title + " · " + report.footer, font, body.width()).paint(painter, corner + QPointF(0, 6));
  WrappedText(QObject::tr("Page %1 of %2").arg(page).arg(pages), font, body.width())
      .paint(painter, corner + QPointF(0, 6), Qt::AlignRight);
}

}  // namespace

QByteArray to_pdf(const Report& report, Paper paper, Progress& progress) {
  QBuffer buffer;
  buffer.open(QIODevice::WriteOnly);
  QPdfWriter writer(&buffer);
  writer.setPageLayout(QPageLayout(QPageSize(paper == Paper::a4 ? QPageSize::A4 : QPageSize::Letter),
                                   QPageLayout::Portrait, {}));
  writer.setResolution(kUnitsPerInch);
  writer.setTitle(report.title);
  writer.setCreator("Backsight");
  const QRectF body = QRectF(writer.pageLayout().fullRectPixels(kUnitsPerInch)) - kMargins;

  Paginator paginator(body);
  paginator.add_text(report.subtitle.toUpper(), report_font(16, true), kFaintInk);
  paginator.add_text(report.title, report_font(38, true), kHeadingInk);
  paginator.skip(kBlockGap);
  for (const Block& block : report.blocks) {
    progress.report(0, 1);
    std::visit(paginator, block);
  }

  QPainter painter(&writer);
  const auto& pages = paginator.pages();
  for (std::size_t page = 0; page < pages.size(); ++page) {
    progress.report(page, pages.size());
    if (page > 0) {
      writer.newPage();
    }
    for (const Stroke& stroke : pages[page]) {
      stroke(painter);
    }
    paint_footer(painter, body, report, page + 1, pages.size());
  }
  painter.end();
  return buffer.data();
}

}  // namespace backsight::report
