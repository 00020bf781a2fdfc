#pragma once

#include <QTreeWidget>

#include "widgets/text/pose_facts.h"

namespace backsight {

/// Groups of labelled values, each explained by its tooltip. Copy puts them all on the clipboard.
class FactList : public QTreeWidget {
 public:
  explicit FactList(QWidget* parent, QString empty_hint = {});

  void set_groups(const std::vector<FactGroup>& groups);

 protected:
  void keyPressEvent(QKeyEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  void fit_columns();

  QString empty_hint_;
};

}  // namespace backsight
