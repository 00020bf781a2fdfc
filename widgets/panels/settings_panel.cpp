#include "widgets/panels/settings_panel.h"

#include <QComboBox>
#include <QWheelEvent>

#include "widgets/panels/appearance.h"
#include "widgets/text/numbers.h"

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

QLineEdit* SettingsPanel::add_number(Term term, const auto& field) {
  const QString name = explain(term).name;
  const auto read = [field](const Project& project) {
    const std::optional<double> value = field(project);
    return value ? exact_text(*value) : QString();
  };
  return add_text(name, term, read, [field, name](Project& project, const QString& text) {
    if constexpr (std::same_as<decltype(field(project)), double&>) {
      field(project) = typed_number(name, text);
    } else {
      field(project) = typed_optional_number(name, text);
    }
  });
}

void SettingsPanel::add_choice(const QString& label, std::optional<Term> term, const auto& field) {
  using Enum = std::remove_cvref_t<decltype(field(std::declval<Project&>()))>;
  auto* box = new QuietComboBox(this);

  for (const auto& row : names_of(Enum{})) {
    box->addItem(text_of(row.value));
  }
  add_row(label, term, box);
  refreshers_.emplace_back(
      [box, field](const Project& project) { box->setCurrentIndex(static_cast<int>(field(project))); });
  connect(box, &QComboBox::activated, this, [this, label, field](int index) {
    Q_EMIT change_requested(tr("Change %1").arg(label),
                            [field, index](Project& project) { field(project) = static_cast<Enum>(index); });
  });
}

SettingsPanel::SettingsPanel(QWidget* parent)
    : QScrollArea(parent), form_(new QFormLayout(new QWidget(this))) {
  setFrameShape(QFrame::NoFrame);
  setWidgetResizable(true);
  form_->setVerticalSpacing(4);
  form_->setRowWrapPolicy(QFormLayout::WrapLongRows);
  add_accuracy();
  add_method();
  add_job();
  setWidget(form_->parentWidget());
}

void SettingsPanel::set_project(const Project& project) {
  for (const auto& refresh : refreshers_) {
    refresh(project);
  }
}

void SettingsPanel::focus_on(Term term) {
  if (const auto entry = std::ranges::find(fields_, term, &std::pair<Term, QWidget*>::first);
      entry != fields_.end()) {
    ensureWidgetVisible(entry->second);
    entry->second->setFocus(Qt::ShortcutFocusReason);
  }
}

void SettingsPanel::add_accuracy() {
  add_title(tr("Accuracy"));
  QLineEdit* tolerance =
      add_number(Term::tolerance, [](auto& project) -> auto& { return project.settings.position_tolerance; });
  tolerance->setPlaceholderText(tr("none"));
  add_number(Term::pixel_sigma, [](auto& project) -> auto& { return project.settings.pixel_sigma; });
  QLineEdit* map_sigma =
      add_number(Term::map_sigma, [](auto& project) -> auto& { return project.settings.map_sigma; });
  QLineEdit* common_sigma = add_number(
      Term::map_common_sigma, [](auto& project) -> auto& { return project.settings.map_common_sigma; });
  for (QLineEdit* length : {tolerance, map_sigma, common_sigma}) {
    refreshers_.emplace_back([label = qobject_cast<QLabel*>(form_->labelForField(length)),
                              name = length->accessibleName()](const Project& project) {
      label->setText(QString("%1 [%2]").arg(name, Units(project).length_symbol()));
    });
  }
}

void SettingsPanel::add_method() {
  add_title(tr("Method"));
  add_choice(tr("Estimator"), Term::estimator,
             [](auto& project) -> auto& { return project.settings.estimator; });
  add_choice(tr("Pose model"), Term::pose_model,
             [](auto& project) -> auto& { return project.settings.pose_model; });
  add_choice(tr("Also estimate"), Term::lens, [](auto& project) -> auto& { return project.settings.refine; });
  add_choice(tr("Map errors"), Term::map_errors,
             [](auto& project) -> auto& { return project.settings.map_errors; });
  add_number(Term::alpha, [](auto& project) -> auto& { return project.settings.levels.alpha; });
  add_number(Term::power, [](auto& project) -> auto& { return project.settings.levels.power; });
}

void SettingsPanel::add_job() {
  add_title(tr("Job"));
  const auto read_system = [](const Project& project) {
    return project.coordinate_system ? to_qt(project.coordinate_system->definition()) : QString();
  };
  add_text(tr("Coordinate system"), Term::coordinate_system, read_system,
           [](Project& project, const QString& text) {
             project.coordinate_system = text.trimmed().isEmpty()
                                             ? std::nullopt
                                             : std::optional(CoordinateSystem(text.trimmed().toStdString()));
           })
      ->setPlaceholderText(tr("e.g. EPSG:25832"));
  QLabel* system_name = plain_label({}, this);
  system_name->setWordWrap(true);
  system_name->setAlignment(Qt::AlignRight);
  form_->addRow(system_name);
  refreshers_.emplace_back(
      [system_name](const Project& project) { system_name->setText(coordinate_system_text(project)); });

  add_choice(tr("Angles"), {}, [](auto& project) -> auto& { return project.angle_unit; });
  for (const auto& entry : {std::pair{tr("Title"), &JobDetails::title},
                            {tr("Client"), &JobDetails::client},
                            {tr("Author"), &JobDetails::author}}) {
    const auto member = entry.second;
    add_text(
        entry.first, {}, [member](const Project& project) { return to_qt(project.job.*member); },
        [member](Project& project, const QString& text) { project.job.*member = text.toStdString(); });
  }
}

void SettingsPanel::add_title(const QString& title) {
  QLabel* label = plain_label(title, this);
  label->setFont(scaled_font(font(), 1, true));
  label->setContentsMargins(0, form_->rowCount() > 0 ? 8 : 0, 0, 0);
  form_->addRow(label);
}

void SettingsPanel::add_row(const QString& label, std::optional<Term> term, QWidget* field) {
  field->setAccessibleName(label);
  form_->addRow(label, field);
  if (term) {
    field->setToolTip(tooltip_for(*term));
    form_->labelForField(field)->setToolTip(field->toolTip());
    fields_.emplace_back(*term, field);
  }
}

QLineEdit* SettingsPanel::add_text(const QString& label, std::optional<Term> term, const ReadText& read,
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

}  // namespace backsight
