#pragma once

#include <QFormLayout>
#include <QLineEdit>
#include <QScrollArea>
#include <vector>

#include "widgets/panels/project_change.h"
#include "widgets/text/glossary.h"

namespace backsight {

/// The project's settings, coordinate system and job details.
class SettingsPanel : public QScrollArea {
  Q_OBJECT

 public:
  explicit SettingsPanel(QWidget* parent = nullptr);

  void set_project(const Project& project);
  void focus_on(Term term);

 Q_SIGNALS:
  void change_requested(const QString& description, const backsight::ProjectChange& change);

 private:
  using ReadText = std::function<QString(const Project&)>;
  using WriteText = std::function<void(Project&, const QString&)>;

  void add_accuracy();
  void add_method();
  void add_job();

  void add_title(const QString& title);
  void add_row(const QString& label, std::optional<Term> term, QWidget* field);
  QLineEdit* add_text(const QString& label, std::optional<Term> term, const ReadText& read,
                      const WriteText& write);
  /// `field` maps a project, const or not, to the member that is edited.
  QLineEdit* add_number(Term term, const auto& field);
  void add_choice(const QString& label, std::optional<Term> term, const auto& field);

  QFormLayout* form_;
  std::vector<std::function<void(const Project&)>> refreshers_;
  std::vector<std::pair<Term, QWidget*>> fields_;
};

}  // namespace backsight
