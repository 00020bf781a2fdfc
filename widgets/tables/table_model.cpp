#include "widgets/tables/table_model.h"

#include <QApplication>
#include <QPalette>

#include "engine/base/error.h"
#include "widgets/drawing/symbols.h"
#include "widgets/text/numbers.h"

namespace backsight {
namespace {

QVariant shown_value(const TableCell& cell, bool is_editable, int role) {
  switch (role) {
    case Qt::DisplayRole:
      return cell.text;
    case Qt::EditRole:
      if (cell.is_default) {
        return QString();
      }
      return cell.number && is_editable ? exact_text(*cell.number) : cell.text;
    case Qt::DecorationRole:
      return cell.icon.isNull() ? QVariant() : cell.icon;
    case Qt::BackgroundRole:
      return cell.tone == Tone::neutral ? QVariant() : with_alpha(colour_of(cell.tone), 55);
    case Qt::ForegroundRole:
      return cell.is_default ? QApplication::palette().color(QPalette::PlaceholderText) : QVariant();
    case Qt::FontRole: {
      QFont font;
      font.setBold(true);
      return cell.tone == Tone::bad ? font : QVariant();
    }
    case TableModel::kNumberRole:
      return cell.number && !std::isnan(*cell.number) ? *cell.number : QVariant();
    default:
      return {};
  }
}

}  // namespace

void TableModel::set_content(TableContent content) {
  const int old_rows = rowCount({});
  const int new_rows = static_cast<int>(content.rows);
  if (content.columns.size() != content_.columns.size()) {
    beginResetModel();
    adopt(std::move(content));
    endResetModel();
    return;
  }
  if (new_rows > old_rows) {
    beginInsertRows({}, old_rows, new_rows - 1);
    adopt(std::move(content));
    endInsertRows();
  } else if (new_rows < old_rows) {
    beginRemoveRows({}, new_rows, old_rows - 1);
    adopt(std::move(content));
    endRemoveRows();
  } else {
    adopt(std::move(content));
  }
  Q_EMIT headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
  if (new_rows > 0) {
    Q_EMIT dataChanged(index(0, 0), index(new_rows - 1, columnCount({}) - 1));
  }
}

void TableModel::adopt(TableContent content) {
  content_ = std::move(content);
  last_index_ = {};
}

int TableModel::rowCount(const QModelIndex& parent) const {
  return parent.isValid() ? 0 : static_cast<int>(content_.rows);
}

int TableModel::columnCount(const QModelIndex& parent) const {
  return parent.isValid() ? 0 : static_cast<int>(content_.columns.size());
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
  const TableColumn& own = column(index.column());
  const auto row = static_cast<std::size_t>(index.row());
  switch (role) {
    case Qt::TextAlignmentRole:
      return (Qt::AlignVCenter | (own.is_numeric ? Qt::AlignRight : Qt::AlignLeft)).toInt();
    case Qt::ToolTipRole: {
      const TableCell cell = own.cell(row);
      if (!cell.tooltip.isEmpty()) {
        return cell.tooltip;
      }
      return own.is_numeric ? own.tooltip : as_rich_text(cell.text);
    }
    case kChoicesRole:
      return own.choices;
    case Qt::CheckStateRole:
    case Qt::SizeHintRole:
      return {};
    default:
      // A view asks for each role of a cell in turn.
      if (std::exchange(last_index_, index) != index) {
        last_cell_ = own.cell(row);
      }
      return shown_value(last_cell_, static_cast<bool>(own.write), role);
  }
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
  if (orientation == Qt::Vertical || section >= columnCount({}) ||
      (role != Qt::DisplayRole && role != Qt::ToolTipRole)) {
    return {};
  }
  return role == Qt::DisplayRole ? column(section).heading : column(section).tooltip;
}

Qt::ItemFlags TableModel::flags(const QModelIndex& index) const {
  return QAbstractTableModel::flags(index) |
         (index.isValid() && column(index.column()).write ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool TableModel::setData(const QModelIndex& index, const QVariant& value, int /*role*/) {
  const TableColumn& own = column(index.column());
  Q_EMIT change_requested(tr("Edit %1").arg(own.heading),
                          [write = own.write, row = index.row(), text = value.toString()](Project& project) {
                            write(project, static_cast<std::size_t>(row), text);
                          });
  return true;
}

std::size_t typed_choice(const QStringList& choices, const QString& text) {
  const auto choice = std::ranges::find_if(
      choices, [&](const QString& known) { return known.compare(text.trimmed(), Qt::CaseInsensitive) == 0; });
  if (choice == choices.end()) {
    throw InputError(
        make_message(MessageCode::choice_unknown, text.toStdString(), choices.join(", ").toStdString()));
  }
  return static_cast<std::size_t>(choice - choices.begin());
}

}  // namespace backsight
