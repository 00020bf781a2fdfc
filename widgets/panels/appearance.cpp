#include "widgets/panels/appearance.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace backsight {
namespace {

/// An icon that is painted at whatever size is asked for, in the colour of the text around it.
class PaintedIcon final : public QIconEngine {
 public:
  using Paint = std::function<void(QPainter&, const QRectF&, const QColor&)>;

  static QIcon make(const QString& name, const Paint& paint) {
    return QIcon(std::make_unique<PaintedIcon>(name, paint).release());
  }

  PaintedIcon(QString name, Paint paint) : name_(std::move(name)), paint_(std::move(paint)) {}

  [[nodiscard]] QIconEngine* clone() const override {
    return std::make_unique<PaintedIcon>(name_, paint_).release();
  }

  void paint(QPainter* painter, const QRect& box, QIcon::Mode mode, QIcon::State state) override {
    painter->drawPixmap(box, pixmap(box.size() * painter->device()->devicePixelRatio(), mode, state));
  }

  QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
    const QColor ink = QApplication::palette().color(
        mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active, QPalette::WindowText);
    const QString key = QString("icon-%1-%2-%3").arg(name_, ink.name()).arg(size.width());
    QPixmap picture;
    if (!QPixmapCache::find(key, &picture)) {
      picture = QPixmap(size);
      picture.fill(Qt::transparent);
      QPainter painter(&picture);
      painter.setRenderHint(QPainter::Antialiasing);
      paint_(painter, picture.rect(), ink);
      painter.end();
      QPixmapCache::insert(key, picture);
    }
    return picture;
  }

 private:
  QString name_;
  Paint paint_;
};

}  // namespace

QIcon themed_icon(const QString& name) {
  return PaintedIcon::make(name, [name](QPainter& painter, const QRectF& box, const QColor& ink) {
    QFile file(":/icons/" + name + ".svg");
    file.open(QIODevice::ReadOnly);
    QSvgRenderer(file.readAll().replace("currentColor", ink.name().toLatin1())).render(&painter, box);
  });
}

QIcon icon_of(Tone tone) {
  return PaintedIcon::make(
      QString("tone%1").arg(static_cast<int>(tone)),
      [tone](QPainter& painter, const QRectF& box, const QColor&) { paint_tone_badge(painter, box, tone); });
}

QIcon icon_of(MarkSymbol symbol) {
  return PaintedIcon::make(QString("symbol%1").arg(static_cast<int>(symbol)),
                           [symbol](QPainter& painter, const QRectF& box, const QColor&) {
                             painter.translate(box.center());
                             painter.scale(box.width() / 23, box.height() / 23);
                             paint_symbol(painter, {}, symbol);
                           });
}

QLabel* plain_label(const QString& text, QWidget* parent) {
  auto* label = new QLabel(parent);
  label->setTextFormat(Qt::PlainText);
  label->setText(text);
  return label;
}

QFont scaled_font(QFont font, double factor, bool is_bold) {
  font.setPointSizeF(font.pointSizeF() * factor);
  font.setBold(is_bold);
  return font;
}

}  // namespace backsight
