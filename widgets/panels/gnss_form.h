#pragma once

#include "widgets/panels/project_form.h"

namespace backsight {

class GnssForm : public ProjectForm {
  Q_OBJECT

 public:
  explicit GnssForm(QWidget* parent);
};

}  // namespace backsight
