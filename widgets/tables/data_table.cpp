#include "widgets/tables/data_table.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QCollator>
#include <QComboBox>
#include <QHeaderView>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QStyledItemDelegate>
#include <set>

#include "widgets/panels/appearance.h"
#include "widgets/tables/table_clipboard.h"

namespace backsight {
namespace {

constexpr int kWidestFittedColumn = 220;

/// Numbers by value, and names as people count: P2 before P10.
class NaturalOrder final : public QSortFilterProxyModel {
 public:
  explicit NaturalOrder(QObject* parent) : QSortFilterProxyModel(parent) {
    collator_.setNumericMode(true);
    setFilterKeyColumn(-1);
    setFilterCaseSensitivity(Qt::CaseInsensitive);
  }

 protected:
  [[nodiscard]] bool lessThan(const QModelIndex& left, const QModelIndex& right) const override {
    const QVariant first = left.data(TableModel::kNumberRole);
    const QVariant second = right.data(TableModel::kNumberRole);
    if (first.isValid() || second.isValid()) {
      return std::pair(first.isValid(), first.toDouble()) < std::pair(second.isValid(), second.toDouble());
    }
    return collator_.compare(left.data().toString(), right.data().toString()) < 0;
  }

 private:
  QCollator collator_{QLocale(QLocale::English)};  // The C locale has no numeric mode.
};

class ChoiceDelegate final : public QStyledItemDelegate {
 public:
  using QStyledItemDelegate::QStyledItemDelegate;

  QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                        const QModelIndex& index) const override {
    const QStringList choices = index.data(TableModel::kChoicesRole).toStringList();
    if (choices.empty()) {
      return QStyledItemDelegate::createEditor(parent, option, index);
    }
    auto* box = new QComboBox(parent);
    box->addItems(choices);
    connect(box, &QComboBox::activated, box, [box] {
      QKeyEvent enter(QEvent::KeyPress, Qt::Key_Enter, {});
      QApplication::sendEvent(box, &enter);
    });
    return box;
  }

  /// Results that arrive from the background must not wipe out what is being typed.
  void setEditorData(QWidget* editor, const QModelIndex& index) const override {
    if (!editor->property("is_filled").toBool()) {
      editor->setProperty("is_filled", true);
      QStyledItemDelegate::setEditorData(editor, index);
    }
  }
};

}  // namespace

DataTable::DataTable(const QString& name, QWidget* parent)
    : QWidget(parent),
      model_(new TableModel(this)),
      proxy_(new NaturalOrder(this)),
      filter_(new QLineEdit(this)),
      tools_(new QToolBar(this)),
      view_(new QTableView(this)),
      empty_hint_(plain_label({}, view_->viewport())),
      refit_(new QTimer(this)) {
  setObjectName(name);
  setFocusProxy(view_);
  proxy_->setSourceModel(model_);
  view_->setModel(proxy_);
  view_->setItemDelegate(new ChoiceDelegate(view_));
  view_->setFrameShape(QFrame::NoFrame);
  view_->setShowGrid(false);
  view_->setWordWrap(false);
  view_->setTabKeyNavigation(false);
  view_->setTextElideMode(Qt::ElideMiddle);
  view_->setAlternatingRowColors(true);
  view_->setIconSize({14, 14});
  view_->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
  view_->setContextMenuPolicy(Qt::ActionsContextMenu);
  view_->verticalHeader()->hide();
  view_->verticalHeader()->setMinimumSectionSize(0);
  view_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 7);
  QHeaderView& header = *view_->horizontalHeader();
  header.setHighlightSections(false);
  header.setResizeContentsPrecision(30);
  header.setSortIndicatorClearable(true);
  header.setSortIndicator(-1, Qt::AscendingOrder);
  view_->setSortingEnabled(true);

  filter_->setPlaceholderText(tr("Filter"));
  filter_->setClearButtonEnabled(true);
  filter_->setMaximumWidth(260);
  tools_->setIconSize({16, 16});
  tools_->addWidget(filter_);
  empty_hint_->setAlignment(Qt::AlignCenter);
  empty_hint_->setWordWrap(true);
  empty_hint_->setForegroundRole(QPalette::PlaceholderText);
  (new QVBoxLayout(view_->viewport()))->addWidget(empty_hint_);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->setSpacing(0);
  layout->addWidget(tools_);
  layout->addWidget(view_);
  add_clipboard_actions();

  refit_->setSingleShot(true);
  refit_->setInterval(200);
  connect(refit_, &QTimer::timeout, this, &DataTable::fit_columns);
  connect(filter_, &QLineEdit::textChanged, proxy_, &QSortFilterProxyModel::setFilterFixedString);
  connect(model_, &TableModel::change_requested, this, &DataTable::change_requested);
  connect(view_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
          [this](const QModelIndex& current) {
            if (current.isValid() && !is_following_) {
              Q_EMIT row_chosen(source_row(current.row()));
            }
          });
}

void DataTable::add_tool(QAction* action) {
  tools_->addAction(action);
  view_->addAction(action);
}

void DataTable::set_content(TableContent content) {
  const QScopedValueRollback following(is_following_, true);
  const bool was_empty = model_->content().rows == 0;
  empty_hint_->setText(content.empty_hint);
  empty_hint_->setVisible(content.rows == 0);
  model_->set_content(std::move(content));
  if (was_empty) {
    for (int place = 1; const int column : model_->content().shown_first) {
      view_->horizontalHeader()->moveSection(view_->horizontalHeader()->visualIndex(column), place++);
    }
    for (int column = 0; column < proxy_->columnCount(); ++column) {
      view_->setColumnWidth(column, 0);
    }
    fit_columns();
  }
  // Measuring takes longer than a click may, so it waits for a pause.
  refit_->start();
}

void DataTable::select_row(std::optional<std::size_t> row) {
  const QScopedValueRollback following(is_following_, true);
  const QModelIndex target =
      row ? proxy_->mapFromSource(model_->index(static_cast<int>(*row), 0)) : QModelIndex();
  if (!target.isValid()) {
    view_->selectionModel()->clear();
  } else if (target.row() != view_->currentIndex().row()) {
    view_->selectionModel()->setCurrentIndex(target,
                                             QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
  }
}

std::optional<std::size_t> DataTable::current_row() const {
  return view_->currentIndex().isValid() ? std::optional(source_row(view_->currentIndex().row()))
                                         : std::nullopt;
}

std::vector<std::size_t> DataTable::shown_rows() const {
  std::vector<std::size_t> rows(static_cast<std::size_t>(proxy_->rowCount()));
  std::ranges::generate(rows, [this, row = 0]() mutable { return source_row(row++); });
  return rows;
}

void DataTable::add_clipboard_actions() {
  const auto add = [this](const QString& text, const QKeySequence& key, const auto& action) {
    view_->addAction(text, key, this, action)->setShortcutContext(Qt::WidgetShortcut);
  };
  add(tr("Copy"), QKeySequence::Copy, [this] { QApplication::clipboard()->setText(selected_text(*view_)); });
  add(tr("Paste"), QKeySequence::Paste, [this] {
    Q_EMIT change_requested(tr("Paste"),
                            paste_change(*view_, model_->content(), QApplication::clipboard()->text()));
  });
  add(tr("Remove Rows"), QKeySequence::Delete, &DataTable::remove_selected_rows);
}

void DataTable::remove_selected_rows() {
  std::set<std::size_t, std::greater<>> rows;
  for (const QModelIndex& cell : view_->selectionModel()->selectedIndexes()) {
    rows.insert(source_row(cell.row()));
  }
  if (!rows.empty() && model_->content().remove) {
    select_row({});
    Q_EMIT change_requested(tr("Remove Rows"), [rows, remove = model_->content().remove](Project& project) {
      std::ranges::for_each(rows, [&](std::size_t row) { remove(project, row); });
    });
  }
}

void DataTable::fit_columns() {
  // Only ever wider, so that the user's own widths stay.
  const QAbstractItemView& items = *view_;
  for (int column = 0; column < proxy_->columnCount(); ++column) {
    const int needed = std::max(items.sizeHintForColumn(column) + 4,
                                fontMetrics().horizontalAdvance(model_->column(column).heading) + 16);
    view_->setColumnWidth(column,
                          std::max(view_->columnWidth(column), std::min(needed, kWidestFittedColumn)));
  }
}

std::size_t DataTable::source_row(int shown_row) const {
  return static_cast<std::size_t>(proxy_->mapToSource(proxy_->index(shown_row, 0)).row());
}

}  // namespace backsight
