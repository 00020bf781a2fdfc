#pragma once

#include <QChartView>
#include <optional>
#include <vector>

namespace backsight {

struct PlotAxis {
  QString title;
  double lowest = 0;
  double highest = 1;
  /// If given, these stand at 0, 1, 2 and so on instead of numbers, and set the range.
  QStringList categories;
};

struct BarSet {
  QString name;
  QColor colour;
  std::vector<double> values;  ///< One beyond the axis is cut off and written out.
};

struct Curve {
  QString name;  ///< Without one it is not in the legend.
  QPen pen;
  QList<QPointF> points;
  bool is_scatter = false;
};

/// A square around whole-numbered coordinates.
struct PlotTile {
  QPoint place;
  QColor colour;
  QString text;
};

/// Everything in a chart, as a value. All text is plain.
struct Plot {
  PlotAxis x;
  PlotAxis y;
  std::vector<BarSet> bars;
  std::vector<Curve> curves;
  std::vector<PlotTile> tiles;
  QString note;  ///< Shown in place of the chart.
};

class PlotView : public QChartView {
  Q_OBJECT

 public:
  explicit PlotView(QWidget* parent = nullptr);

  void set_plot(Plot plot);
  void set_highlighted_category(std::optional<int> category);

  [[nodiscard]] const Plot& plot() const { return plot_; }
  [[nodiscard]] std::optional<int> highlighted_category() const { return highlighted_; }
  /// In the viewport.
  [[nodiscard]] QPointF place_of(QPointF value) const;

 Q_SIGNALS:
  void category_clicked(int category);
  void curve_clicked(std::size_t curve);

 protected:
  void drawForeground(QPainter* painter, const QRectF& exposed) override;
  void mousePressEvent(QMouseEvent* event) override;
  void changeEvent(QEvent* event) override;

 private:
  void rebuild();
  void paint_categories(QPainter& painter) const;
  void paint_cut_values(QPainter& painter) const;

  Plot plot_;
  std::optional<int> highlighted_;
};

}  // namespace backsight
