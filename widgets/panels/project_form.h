#pragma once

#include <QComboBox>
#include <QFormLayout>
#include <QLineEdit>
#include <QScrollArea>
#include <vector>

#include "widgets/panels/project_change.h"
#include "widgets/text/glossary.h"
#include "widgets/text/numbers.h"
#include "widgets/text/wording.h"

namespace backsight {

/// Fields that show a project's values and ask for changes to them.
class ProjectForm : public QScrollArea {
  Q_OBJECT

 public:
  void set_project(const Project& project);
  void focus_on(Term term);

 Q_SIGNALS:
  void change_requested(const QString& description, const backsight::ProjectChange& change);

 protected:
  using ReadText = std::function<QString(const Project&)>;
  using WriteText = std::function<void(Project&, const QString&)>;

  explicit ProjectForm(QWidget* parent);

  [[nodiscard]] QFormLayout& form() const { return *form_; }
  void on_refresh(std::function<void(const Project&)> refresh) { refreshers_.push_back(std::move(refresh)); }

  void add_title(const QString& title);
  QLineEdit* add_text(const QString& label, std::optional<Term> term, const ReadText& read,
                      const WriteText& write);
  void add_switch(const QString& label, std::optional<Term> term,
                  const std::function<bool(const Project&)>& read,
                  const std::function<void(Project&, bool)>& write);
  /// Without `write` the caller acts on the choice.
  QComboBox* add_list(const QString& label, std::optional<Term> term, const QStringList& choices,
                      const std::function<int(const Project&)>& read,
                      const std::function<void(Project&, int)>& write);

  /// `field` maps a project, const or not, to the member that is edited.
  QLineEdit* add_number(Term term, const auto& field) { return add_number(explain(term).name, term, field); }

  QLineEdit* add_number(const QString& name, std::optional<Term> term, const auto& field) {
    const auto read = [field](const Project& project) {
      const std::optional<double> value = field(project);
      return value ? exact_text(*value) : QString();
    };
    return add_text(name, term, read, [field, name](Project& project, const QString& text) {
      if constexpr (std::same_as<decltype(field(project)), double&>) {
        field(project) = typed_number(name, text);
      } else if constexpr (std::same_as<decltype(field(project)), int&>) {
        field(project) = static_cast<int>(std::lround(std::clamp(typed_number(name, text), -2e9, 2e9)));
      } else {
        field(project) = typed_optional_number(name, text);
      }
    });
  }

  void add_vector(const QStringList& names, Term term, const auto& field) {
    for (Eigen::Index axis = 0; const QString& name : names) {
      add_text(
          name, term, [field, axis](const Project& project) { return exact_text(field(project)[axis]); },
          [field, axis, name](Project& project, const QString& text) {
            field(project)[axis] = typed_number(name, text);
          });
      ++axis;
    }
  }

  /// `field` gives a camera.
  void add_focal_length(const auto& field) {
    const QString name = tr("Focal length [px]");
    add_text(
        name, Term::lens, [field](const Project& project) { return exact_text(field(project).focal_px.x()); },
        [field, name](Project& project, const QString& text) {
          field(project).focal_px.setConstant(typed_number(name, text));
        });
  }

  void add_choice(const QString& label, std::optional<Term> term, const auto& field) {
    using Enum = std::remove_cvref_t<decltype(field(std::declval<Project&>()))>;
    QStringList choices;
    for (const auto& row : names_of(Enum{})) {
      choices << text_of(row.value);
    }
    add_list(
        label, term, choices, [field](const Project& project) { return static_cast<int>(field(project)); },
        [field](Project& project, int index) { field(project) = static_cast<Enum>(index); });
  }

 private:
  void add_row(const QString& label, std::optional<Term> term, QWidget* field);

  QFormLayout* form_;
  std::vector<std::function<void(const Project&)>> refreshers_;
  std::vector<std::pair<Term, QWidget*>> fields_;
};

}  // namespace backsight
