#pragma once

#include <QAbstractTableModel>
#include <QIcon>
#include <vector>

#include "widgets/panels/project_change.h"
#include "widgets/text/wording.h"

namespace backsight {

struct TableCell {
  QString text;
  std::optional<double> number;  ///< For sorting and, in full precision, for editing and copying.
  Tone tone = Tone::neutral;
  QIcon icon;
  bool is_default = false;  ///< The value is the project's, not the row's own, and is shown faint.
  QString tooltip;          ///< In place of the column's.
};

struct TableColumn {
  QString heading;
  QString tooltip;
  bool is_numeric = false;
  std::function<TableCell(std::size_t row)> cell;
  std::function<void(Project&, std::size_t row, const QString& text)>
      write;  ///< Empty if it cannot be edited.
  QStringList choices;
};

/// A view of one project snapshot, which its functions keep alive.
struct TableContent {
  std::vector<TableColumn> columns;
  std::size_t rows = 0;
  QString empty_hint;
  std::vector<int>
      shown_first;  ///< Columns that are shown right after the name. Copying keeps the records' order.
  /// Removes one row. Several are removed from the last to the first.
  std::function<void(Project&, std::size_t row)> remove;
  /// Takes pasted text that holds whole records, of at least `record_width` fields.
  std::function<void(Project&, const QString& text)> add_records;
  qsizetype record_width = 0;
};

/// Shows a TableContent. It changes nothing itself, but asks for changes.
class TableModel : public QAbstractTableModel {
  Q_OBJECT

 public:
  static constexpr int kNumberRole = Qt::UserRole;
  static constexpr int kChoicesRole = Qt::UserRole + 1;

  using QAbstractTableModel::QAbstractTableModel;

  /// Keeps selection, scroll position and open editors where it can.
  void set_content(TableContent content);
  [[nodiscard]] const TableContent& content() const { return content_; }
  [[nodiscard]] const TableColumn& column(int index) const {
    return content_.columns.at(static_cast<std::size_t>(index));
  }

  [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
  [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
  [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
  [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
  [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
  bool setData(const QModelIndex& index, const QVariant& value, int role) override;

 Q_SIGNALS:
  void change_requested(const QString& description, const backsight::ProjectChange& change);

 private:
  void adopt(TableContent content);

  TableContent content_;
  mutable QModelIndex last_index_;
  mutable TableCell last_cell_;
};

/// The index of typed or pasted text among a column's choices. Throws InputError.
[[nodiscard]] std::size_t typed_choice(const QStringList& choices, const QString& text);

}  // namespace backsight
