#pragma once

#include <QLabel>
#include <QPushButton>
#include <functional>

#include "widgets/text/wording.h"

namespace backsight {

struct BannerContent {
  Tone tone = Tone::neutral;
  QString title;
  QString text;
  QString button_text;
  std::function<void()> on_button;
};

/// A tinted band with a badge, a sentence and, if there is a remedy, a button for it.
class Banner : public QWidget {
 public:
  /// A band of one line keeps its height, so that the view below it never jumps under the cursor.
  enum class Shape : std::uint8_t { one_line, wrapping };

  Banner(Shape shape, QWidget* parent);

  void set_content(BannerContent content);
  [[nodiscard]] const BannerContent& content() const { return content_; }

 protected:
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  void show_text();

  Shape shape_;
  BannerContent content_;
  QLabel* title_;
  QLabel* text_;
  QPushButton* button_;
};

}  // namespace backsight
