#pragma once

#include <QWidget>

#include "engine/corners/junction.h"

namespace backsight {

/// A corner's pixels, the junction fitted to them, and their difference.
class PatchView : public QWidget {
  Q_OBJECT

 public:
  explicit PatchView(QWidget* parent = nullptr);

  void set_patch(const Patch& patch, const std::optional<Junction>& junction);
  void clear();

  [[nodiscard]] qsizetype picture_count() const { return pictures_.size(); }

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  QList<QImage> pictures_;
};

}  // namespace backsight
