#include "app/desktop/importing/column_mapper.h"

#include <QComboBox>
#include <QHeaderView>

#include "widgets/text/numbers.h"

namespace backsight {

ColumnMapper::ColumnMapper(std::span<const ColumnSpecification> columns, QStringList meanings,
                           QWidget* parent)
    : QTableWidget(1, 0, parent), columns_(columns), meanings_(std::move(meanings)) {
  setEditTriggers(NoEditTriggers);
  setSelectionMode(NoSelection);
  setTabKeyNavigation(false);
  setWordWrap(false);
  horizontalHeader()->hide();
  verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
}

QComboBox* ColumnMapper::list_above(int field) const {
  return qobject_cast<QComboBox*>(cellWidget(0, field));
}

void ColumnMapper::add_list_above(int field) {
  auto* list = new QComboBox(this);
  list->addItem(tr("not used"));
  list->addItems(meanings_);
  list->setAccessibleName(tr("Column %1").arg(field + 1));
  setCellWidget(0, field, list);
  connect(list, &QComboBox::activated, this, [this, field](int meaning) {
    // The column that had this meaning takes the one that became free, so that one choice swaps two columns.
    QComboBox* chosen = list_above(field);
    for (int other = 0; other < columnCount() && meaning > 0; ++other) {
      if (other != field && list_above(other)->currentIndex() == meaning) {
        list_above(other)->setCurrentIndex(chosen->property("earlier").toInt());
      }
    }
    Q_EMIT mapping_changed();
  });
}

void ColumnMapper::show_cells(const TableCells& cells, std::span<const ColumnPlace> places) {
  constexpr std::size_t kMostFields = 60;
  std::size_t width = 0;
  for (const TextRow& row : cells.rows) {
    width = std::clamp(used_width(row), width, kMostFields);
  }
  setRowCount(1);
  setColumnCount(static_cast<int>(width));
  setRowCount(1 + static_cast<int>(cells.rows.size()));
  QStringList lines{{}};
  for (const TextRow& row : cells.rows) {
    for (std::size_t field = 0; field < std::min(width, row.fields.size()); ++field) {
      setItem(static_cast<int>(lines.size()), static_cast<int>(field),
              new QTableWidgetItem(to_qt((field == 0 && row.is_comment ? "#" : "") + row.fields[field])));
    }
    lines << QString::number(row.line);
  }
  setVerticalHeaderLabels(lines);
  for (int field = 0; field < columnCount(); ++field) {
    if (list_above(field) == nullptr) {
      add_list_above(field);
    }
    QComboBox* list = list_above(field);
    if (const auto place = std::ranges::find(places, static_cast<std::size_t>(field), &ColumnPlace::field);
        !places.empty()) {
      list->setCurrentIndex(place == places.end() ? 0 : 1 + static_cast<int>(place - places.begin()));
    }
    list->setProperty("earlier", list->currentIndex());
    setColumnWidth(
        field, std::clamp(sizeHintForColumn(field), list->sizeHint().width(), 2 * list->sizeHint().width()));
  }
}

std::string ColumnMapper::named_columns() const {
  std::string names;
  for (int field = 0; field < columnCount(); ++field) {
    const auto meaning = static_cast<std::size_t>(list_above(field)->currentIndex());
    names.append(field == 0 ? "" : ",").append(meaning == 0 ? "-" : columns_[meaning - 1].spellings.front());
  }
  return names;
}

}  // namespace backsight
