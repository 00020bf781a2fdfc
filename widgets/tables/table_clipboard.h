#pragma once

#include <QTableView>

#include "widgets/tables/table_model.h"

namespace backsight {

/// The selected cells as tab-separated text, in which no name can pass for a formula.
[[nodiscard]] QString selected_text(const QTableView& view);

/// Whole records are added. Other text fills the cells from the top left of the selection, and a single value
/// fills all of it. The view shows `content` through a proxy.
[[nodiscard]] ProjectChange paste_change(const QTableView& view, const TableContent& content,
                                         const QString& text);

}  // namespace backsight
