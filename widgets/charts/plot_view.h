#pragma once

#include <QChartView>
#include <optional>

#include "widgets/drawing/plot.h"

namespace backsight {

class PlotView : public QChartView {
  Q_OBJECT

 public:
  explicit PlotView(QWidget* parent = nullptr);

  void set_plot(Plot plot);
  /// A ring around a value, or with NaN for y, a line across the chart.
  void set_cursor(std::optional<QPointF> value);
  void set_highlighted_category(std::optional<int> category);

  [[nodiscard]] const Plot& plot() const { return plot_; }
  [[nodiscard]] std::optional<int> highlighted_category() const { return highlighted_; }
  /// In the viewport.
  [[nodiscard]] QPointF place_of(QPointF value) const;

 Q_SIGNALS:
  void category_clicked(int category);
  void curve_clicked(std::size_t curve);
  /// Also while the mouse is dragged.
  void value_clicked(QPointF value);

 protected:
  void drawForeground(QPainter* painter, const QRectF& exposed) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void changeEvent(QEvent* event) override;

 private:
  void rebuild();
  void fit_ranges();
  void paint_categories(QPainter& painter) const;
  void paint_cut_values(QPainter& painter) const;

  Plot plot_;
  PlotAxis shown_x_;
  PlotAxis shown_y_;
  std::optional<int> highlighted_;
  std::optional<QPointF> cursor_;
};

}  // namespace backsight
