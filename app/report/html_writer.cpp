#include "app/report/html_writer.h"

#include <QBuffer>
#include <QRegularExpression>
#include <QSvgGenerator>

#include "widgets/drawing/symbols.h"

namespace backsight::report {
namespace {

constexpr const char* kStyleSheet = R"(
body { font: 14px/1.4 "DejaVu Sans", system-ui, sans-serif; color: #111; background: #fff; max-width: 60em;
       margin: 2em auto; padding: 0 1em; overflow-wrap: anywhere; }
h1, h2, h3 { color: #104268; break-after: avoid; }
h1 { margin-top: 0; }
.kind, figcaption, footer { color: #5a6068; font-size: 90%; }
.kind { font-weight: bold; text-transform: uppercase; margin: 0; }
table { border-collapse: collapse; width: 100%; margin-bottom: 1em; font-size: 90%; }
th, td { text-align: left; vertical-align: top; padding: 0.2em 0.5em; border-bottom: 1px solid #cdd3da; }
th { background: #e8edf2; }
td:first-child { min-width: 9em; }
.number { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums; }
.pair { display: grid; grid-template-columns: 1fr 1fr; gap: 1.5em; align-items: start; }
.notice { display: flex; gap: 0.7em; margin: 0.4em 0; }
.notice svg { flex: none; width: 1.2em; height: 1.3em; }
.banner { padding: 0.8em; margin: 0.8em 0; align-items: center; background: #8c929928; }
.banner svg { width: 2.2em; height: 2.2em; }
.good { background: #009e732d; }
.caution { background: #e69f002d; }
.bad { background: #d55e002d; }
td.bad { font-weight: bold; }
figure { margin: 1em 0; break-inside: avoid; }
@media print { .new-page { break-before: page; } }
)";

QString escaped(const QString& text) {
  return text.toHtmlEscaped().replace('\n', "<br>");
}

QString class_of(Tone tone) {
  return std::array{"", "good", "caution", "bad"}.at(static_cast<std::size_t>(tone));
}

QString inline_svg(const QSizeF& size, const std::function<void(QPainter&)>& paint,
                   const QString& underlay = {}) {
  QBuffer buffer;
  QSvgGenerator generator;
  generator.setOutputDevice(&buffer);
  generator.setViewBox(QRectF({}, size));
  QPainter painter(&generator);
  paint(painter);
  painter.end();
  // Only the drawing is kept: the generator's prologue does not belong inside HTML.
  QString drawing = QString::fromUtf8(buffer.data());
  drawing = drawing.mid(drawing.indexOf("<g "));
  drawing.remove(QRegularExpression(R"(<g [^>]*>\s*</g>\s*)"));
  return QString(R"(<svg viewBox="0 0 %1 %2">)").arg(size.width()).arg(size.height()) + underlay + drawing;
}

struct HtmlOf {
  QString operator()(const Heading& heading) const {
    return QString("<h%1%2>%3</h%1>")
        .arg(heading.is_chapter ? "2" : "3", heading.starts_page ? R"( class="new-page")" : "",
             escaped(heading.text));
  }

  QString operator()(const Paragraph& paragraph) const { return "<p>" + escaped(paragraph.text) + "</p>"; }

  QString operator()(const Notice& notice) const {
    const QString badge = inline_svg(
        {16, 16}, [&](QPainter& painter) { paint_tone_badge(painter, {0, 0, 16, 16}, notice.tone); });
    const bool is_banner = !notice.title.isEmpty();
    return QString(R"(<div class="notice %1">%2<div>%3%4</div></div>)")
        .arg(is_banner ? "banner " + class_of(notice.tone) : "", badge,
             is_banner ? "<strong>" + escaped(notice.title) + "</strong><br>" : "", escaped(notice.text));
  }

  QString operator()(const Table& table) const {
    const auto element = [&](const QString& tag, std::size_t column, const Cell& cell) {
      const QString classes =
          ((table.columns[column].is_numeric ? "number " : "") + class_of(cell.tone)).trimmed();
      return QString("<%1%2>%3</%1>")
          .arg(tag, classes.isEmpty() ? "" : " class=\"" + classes + '"', escaped(cell.text));
    };
    QString html = "<table>";
    if (table.has_head()) {
      html += "<thead><tr>";
      for (std::size_t column = 0; column < table.columns.size(); ++column) {
        html += element("th", column, {table.columns[column].heading});
      }
      html += "</tr></thead>";
    }
    for (const std::vector<Cell>& row : table.rows) {
      html += "\n<tr>";
      for (std::size_t column = 0; column < row.size(); ++column) {
        html += element("td", column, row[column]);
      }
      html += "</tr>";
    }
    return html + "</table>";
  }

  QString operator()(const TablePair& pair) const {
    return R"(<div class="pair">)" + (*this)(pair.left) + (*this)(pair.right) + "</div>";
  }

  QString operator()(const Figure& figure) const {
    const QRectF& area = figure.picture_area;
    const QString picture =
        QString(
            R"(<image x="%1" y="%2" width="%3" height="%4" preserveAspectRatio="none" href="data:image/jpeg;base64,%5"/>)")
            .arg(area.x())
            .arg(area.y())
            .arg(area.width())
            .arg(area.height())
            .arg(QString(figure.picture_jpeg.toBase64()));
    return "<figure>" +
           inline_svg({kFigureWidth, figure.height}, figure.paint,
                      figure.picture_jpeg.isEmpty() ? "" : picture) +
           "<figcaption>" + escaped(figure.caption) + "</figcaption></figure>";
  }
};

}  // namespace

QByteArray to_html(const Report& report) {
  QString html =
      QString(
          "<!DOCTYPE html>\n<html lang=\"%1\"><head><meta charset=\"utf-8\">\n"
          "<meta name=\"viewport\" content=\"width=device-width\">\n"
          "<title>%2</title>\n<style>%3</style></head>\n<body>\n<p class=\"kind\">%4</p>\n<h1>%2</h1>\n")
          .arg(QObject::tr("en", "the language's code"), report.title.toHtmlEscaped(), kStyleSheet,
               escaped(report.subtitle));
  for (const Block& block : report.blocks) {
    html += std::visit(HtmlOf{}, block) + '\n';
  }
  return (html + "<footer>" + escaped(report.footer) + "</footer>\n</body></html>\n").toUtf8();
}

}  // namespace backsight::report
