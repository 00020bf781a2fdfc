#pragma once

#include "widgets/panels/project_form.h"

namespace backsight {

/// The project's settings, coordinate system and job details.
class SettingsPanel : public ProjectForm {
  Q_OBJECT

 public:
  explicit SettingsPanel(QWidget* parent = nullptr);

 private:
  void add_accuracy();
  void add_method();
  void add_job();
};

}  // namespace backsight
