#pragma once

#include <QIcon>
#include <QLabel>

#include "widgets/drawing/symbols.h"

namespace backsight {

/// One of resources/icons, in the palette's text colour.
[[nodiscard]] QIcon themed_icon(const QString& name);
[[nodiscard]] QIcon icon_of(Tone tone);
[[nodiscard]] QIcon icon_of(MarkSymbol symbol);

/// A label that never takes its text for markup.
[[nodiscard]] QLabel* plain_label(const QString& text, QWidget* parent);
[[nodiscard]] QFont scaled_font(QFont font, double factor, bool is_bold);

}  // namespace backsight
