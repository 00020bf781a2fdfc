#pragma once

#include <QLabel>
#include <QLineEdit>
#include <QSortFilterProxyModel>
#include <QTableView>
#include <QTimer>
#include <QToolBar>

#include "widgets/tables/table_model.h"

namespace backsight {

/// A table that edits, sorts, filters, copies and pastes. Rows are counted as in its content, however sorted.
class DataTable : public QWidget {
  Q_OBJECT

 public:
  DataTable(const QString& name, QWidget* parent);

  /// Puts a button for the action beside the filter, and the action into the context menu.
  void add_tool(QAction* action);
  void set_content(TableContent content);
  /// Shows a choice that was made elsewhere, without reporting it.
  void select_row(std::optional<std::size_t> row);

  [[nodiscard]] std::optional<std::size_t> current_row() const;
  /// In the order shown, without those that the filter hides.
  [[nodiscard]] std::vector<std::size_t> shown_rows() const;

 Q_SIGNALS:
  void row_chosen(std::size_t row);
  void change_requested(const QString& description, const backsight::ProjectChange& change);

 private:
  void add_clipboard_actions();
  void remove_selected_rows();
  void fit_columns();
  [[nodiscard]] std::size_t source_row(int shown_row) const;

  TableModel* model_;
  QSortFilterProxyModel* proxy_;
  QLineEdit* filter_;
  QToolBar* tools_;
  QTableView* view_;
  QLabel* empty_hint_;
  QTimer* refit_;
  bool is_following_ = false;
};

}  // namespace backsight
