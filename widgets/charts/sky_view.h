#pragma once

#include <QChartView>

#include "widgets/drawing/sky_picture.h"

namespace backsight {

class SkyView : public QChartView {
  Q_OBJECT

 public:
  explicit SkyView(QWidget* parent = nullptr);

  void set_tracks(std::vector<SkyTrack> tracks);
  void set_sky(SkyPicture sky);

  [[nodiscard]] const SkyPicture& sky() const { return sky_; }
  /// In the viewport.
  [[nodiscard]] QPointF place_of(const SatelliteResult& result) const;

 Q_SIGNALS:
  void satellite_clicked(backsight::SatelliteId satellite);

 protected:
  void drawForeground(QPainter* painter, const QRectF& exposed) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void changeEvent(QEvent* event) override;

 private:
  void rebuild();
  [[nodiscard]] const SatelliteResult* satellite_at(QPointF place) const;

  std::vector<SkyTrack> tracks_;
  SkyPicture sky_;
};

}  // namespace backsight
