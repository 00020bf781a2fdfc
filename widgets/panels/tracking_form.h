#pragma once

#include "widgets/panels/project_form.h"

namespace backsight {

/// The scenario, or with a map the start pose, and the filter's settings.
class TrackingForm : public ProjectForm {
  Q_OBJECT

 public:
  explicit TrackingForm(QWidget* parent);

 private:
  void add_scenario();
  void add_filter();
};

}  // namespace backsight
