#include "widgets/panels/project_form.h"

#include <QCheckBox>
#include <QComboBox>
#include <QWheelEvent>

#include "widgets/panels/appearance.h"

namespace backsight {
namespace {

/// Scrolling through the panel must not change a setting.
class QuietComboBox final : public QComboBox {
 public:
  using QComboBox::QComboBox;

 protected:
  void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

}  // namespace

ProjectForm::ProjectForm(QWidget* parent) : QScrollArea(parent), form_(new QFormLayout(new QWidget(this))) {
  setFrameShape(QFrame::NoFrame);
  setWidgetResizable(true);
  form_->setVerticalSpacing(4);
  form_->setRowWrapPolicy(QFormLayout::WrapLongRows);
  setWidget(form_->parentWidget());
}

void ProjectForm::set_project(const Project& project) {
  for (const auto& refresh : refreshers_) {
    refresh(project);
  }
}

void ProjectForm::focus_on(Term term) {
  if (const auto entry = std::ranges::find(fields_, term, &std::pair<Term, QWidget*>::first);
      entry != fields_.end()) {
    ensureWidgetVisible(entry->second);
    entry->second->setFocus(Qt::ShortcutFocusReason);
  }
}

void ProjectForm::add_title(const QString& title) {
  QLabel* label = plain_label(title, this);
  label->setFont(scaled_font(font(), 1, true));
  label->setContentsMargins(0, form_->rowCount() > 0 ? 8 : 0, 0, 0);
  form_->addRow(label);
}

void ProjectForm::add_row(const QString& label, std::optional<Term> term, QWidget* field) {
  field->setAccessibleName(label);
  form_->addRow(label, field);
  if (term) {
    field->setToolTip(tooltip_for(*term));
    form_->labelForField(field)->setToolTip(field->toolTip());
    fields_.emplace_back(*term, field);
  }
}

QLineEdit* ProjectForm::add_text(const QString& label, std::optional<Term> term, const ReadText& read,
                                 const WriteText& write) {
  auto* line = new QLineEdit(this);
  add_row(label, term, line);
  refreshers_.emplace_back([line, read](const Project& project) {
    if (const QString text = read(project); !line->isModified() && text != line->text()) {
      line->setText(text);
      line->setCursorPosition(0);
    }
  });
  connect(line, &QLineEdit::editingFinished, this, [this, line, label, write] {
    if (line->isModified()) {
      line->setModified(false);
      Q_EMIT change_requested(tr("Change %1").arg(label),
                              [write, text = line->text()](Project& project) { write(project, text); });
    }
  });
  return line;
}

void ProjectForm::add_switch(const QString& label, std::optional<Term> term,
                             const std::function<bool(const Project&)>& read,
                             const std::function<void(Project&, bool)>& write) {
  auto* box = new QCheckBox(this);
  add_row(label, term, box);
  on_refresh([box, read](const Project& project) { box->setChecked(read(project)); });
  connect(box, &QCheckBox::clicked, this, [this, label, write](bool is_on) {
    Q_EMIT change_requested(tr("Change %1").arg(label),
                            [write, is_on](Project& project) { write(project, is_on); });
  });
}

QComboBox* ProjectForm::add_list(const QString& label, std::optional<Term> term, const QStringList& choices,
                                 const std::function<int(const Project&)>& read,
                                 const std::function<void(Project&, int)>& write) {
  auto* box = new QuietComboBox(this);
  box->addItems(choices);
  // Fixed choices are shown whole, on a line of their own if need be. Names that come later may be any
  // length.
  if (choices.empty()) {
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    box->setMinimumContentsLength(10);
  }
  add_row(label, term, box);
  on_refresh([box, read](const Project& project) { box->setCurrentIndex(read(project)); });
  if (write) {
    connect(box, &QComboBox::activated, this, [this, label, write](int index) {
      Q_EMIT change_requested(tr("Change %1").arg(label),
                              [write, index](Project& project) { write(project, index); });
    });
  }
  return box;
}

}  // namespace backsight
