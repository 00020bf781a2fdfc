#pragma once

#include <QPainter>
#include <vector>

#include <Eigen/Core>

namespace backsight {

struct PlotAxis {
  QString title;
  double lowest = 0;
  double highest = 1;
  /// If given, these stand at 0, 1, 2 and so on instead of numbers, and set the range.
  QStringList categories;
  bool is_exponent = false;  ///< The values are common logarithms, and are lettered as powers of ten.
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
  QString note;              ///< Shown in place of the chart.
  bool is_to_scale = false;  ///< A unit is as long on one axis as on the other.
};

[[nodiscard]] double tick_step(const PlotAxis& axis, int most_ticks);

/// Sets both ranges to hold the curves, with a margin.
void fit_axes(Plot& plot, bool includes_zero);
/// The ranges in an area of this size: those of a plot that is to scale are widened.
[[nodiscard]] std::pair<PlotAxis, PlotAxis> axes_in(const Plot& plot, QSizeF size);

[[nodiscard]] Plot correlation_plot(const Eigen::MatrixXd& correlation, const QStringList& names);

/// For reports, which have no widgets and so no Qt Charts.
void paint_curves_on_paper(QPainter& painter, const QRectF& area, Plot plot);

}  // namespace backsight
