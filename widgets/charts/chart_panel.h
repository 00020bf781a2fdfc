#pragma once

#include <QFutureWatcher>
#include <QListWidget>
#include <QTimer>

#include "widgets/charts/resection_plots.h"
#include "widgets/text/photo_state.h"

namespace backsight {

/// The charts of one photo. They are drawn only while in sight, and after the photo itself.
class ChartPanel : public QWidget {
  Q_OBJECT

 public:
  explicit ChartPanel(QWidget* parent = nullptr);

  void set_state(const PhotoState& state);
  void set_selected(const std::string& landmark_id);

 Q_SIGNALS:
  void landmark_picked(const std::string& id);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  enum class Kind : std::uint8_t { residuals, mdbs, redundancy, correlation, huber, estimators };

  struct Comparison {
    std::shared_ptr<const PhotoSolution> solution;
    std::vector<EstimatorOutcome> outcomes;
  };

  [[nodiscard]] Kind kind() const { return static_cast<Kind>(choice_->currentRow()); }
  [[nodiscard]] Plot current_plot();
  [[nodiscard]] Plot compared_estimators(const SolvedPose& pose);
  void redraw();
  void pick(std::size_t mark);

  QListWidget* choice_;
  PlotView* view_;
  QTimer delay_;
  bool is_outdated_ = true;
  PhotoState state_;
  std::string selected_id_;
  Comparison comparison_;
  QFutureWatcher<Comparison> comparing_;
};

}  // namespace backsight
