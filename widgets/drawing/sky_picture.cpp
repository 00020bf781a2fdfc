#include "widgets/drawing/sky_picture.h"

#include <QObject>
#include <QPainterPath>
#include <algorithm>
#include <map>

#include "widgets/drawing/label_placer.h"
#include "widgets/text/gnss_facts.h"
#include "widgets/text/numbers.h"

namespace backsight {
namespace {

double shown_value_m(const SatelliteResult& result, SkyColouring colouring) {
  return colouring == SkyColouring::mdb ? result.mdb_m : result.residual_m;
}

double scale_end_m(const SkyPicture& sky) {
  double largest_m = 0.1;
  for (const SatelliteResult& result : sky.satellites) {
    if (const double value_m = std::abs(shown_value_m(result, sky.colouring));
        result.status == RangeStatus::used && std::isfinite(value_m)) {
      largest_m = std::max(largest_m, value_m);
    }
  }
  return round_step_below(2.49 * largest_m);
}

void paint_shape(QPainter& painter, QPointF centre, GnssSystem system, double radius) {
  if (system == GnssSystem::gps) {
    painter.drawEllipse(centre, radius, radius);
    return;
  }
  const int corners = system == GnssSystem::galileo ? 3 : 4;
  QPolygonF outline;
  for (int corner = 0; corner < corners; ++corner) {
    const double angle = 2 * kPi * (corner + (system == GnssSystem::glonass ? 0.5 : 0)) / corners;
    outline << centre + 1.25 * radius * QPointF(std::sin(angle), -std::cos(angle));
  }
  painter.drawPolygon(outline);
}

void paint_cross(QPainter& painter, QPointF centre, const QColor& colour) {
  painter.setPen(QPen(colour, 2));
  painter.drawLine(centre - QPointF(7, 7), centre + QPointF(7, 7));
  painter.drawLine(centre - QPointF(7, -7), centre + QPointF(7, -7));
}

void paint_sky_legend(QPainter& painter, const QRectF& area, const SkyPicture& sky, const QColor& ink) {
  painter.setFont(figure_font(11));
  QPointF key = area.topLeft() + QPointF(12, 12);
  for (const GnssSystem system : kRangingSystems) {
    if (std::ranges::any_of(sky.satellites, [&](const SatelliteResult& result) {
          return result.satellite.system == system;
        })) {
      painter.setPen(ink);
      painter.setBrush(colour_of(system));
      paint_shape(painter, key, system, 4.5);
      painter.drawText(key + QPointF(10, 4), to_qt(name_of(system)));
      key.ry() += 15;
    }
  }
  if (sky.colouring != SkyColouring::system) {
    painter.setPen(ink);
    paint_scale_key(painter, {area.bottomLeft() + QPointF(8, -26), QSizeF(72, 8)},
                    sky.colouring == SkyColouring::mdb ? QObject::tr("MDB") : QObject::tr("|Residual|"), "0",
                    exact_text(scale_end_m(sky)) + " m");
  }
}

QPolygonF outline_in(const QRectF& disc, const std::vector<SkyDirection>& directions) {
  QPolygonF outline;
  for (const SkyDirection& direction : directions) {
    outline << place_in_sky(disc, direction);
  }
  return outline;
}

QString label_of(const SatelliteResult& result, SkyColouring colouring) {
  const QString name = text_of(result.satellite);
  if (result.status != RangeStatus::used) {
    return result.status == RangeStatus::below_mask ? name : name + ' ' + text_of(result.status);
  }
  return colouring == SkyColouring::system || std::isnan(shown_value_m(result, colouring))
             ? name
             : name + ": " + number_text(shown_value_m(result, colouring), 1);
}

}  // namespace

QColor colour_of(GnssSystem system) {
  switch (system) {
    case GnssSystem::gps:
      return colours::kGreen;
    case GnssSystem::glonass:
      return colours::kOrange;
    case GnssSystem::galileo:
      return colours::kSkyBlue;
    default:
      return colours::kPurple;
  }
}

QColor on_scale(double share) {
  const std::array<Eigen::Vector3f, 3> stops{
      {{0.99F, 0.91F, 0.45F}, {0.93F, 0.5F, 0.15F}, {0.5F, 0.1F, 0.45F}}};
  const auto along = static_cast<float>(2 * std::clamp(std::isnan(share) ? 0 : share, 0.0, 1.0));
  const Eigen::Vector3f mixed =
      stops[1] + std::abs(along - 1) * ((along < 1 ? stops[0] : stops[2]) - stops[1]);
  return QColor::fromRgbF(mixed[0], mixed[1], mixed[2]);
}

void paint_scale_key(QPainter& painter, const QRectF& bar, const QString& title, const QString& low,
                     const QString& high) {
  QLinearGradient ramp(bar.topLeft(), bar.topRight());
  ramp.setStops({{0, on_scale(0)}, {0.5, on_scale(0.5)}, {1, on_scale(1)}});
  painter.fillRect(bar, ramp);
  painter.drawText(bar.topLeft() - QPointF(0, 5), title);
  painter.drawText(bar.adjusted(0, 9, 0, 16), Qt::AlignLeft, low);
  painter.drawText(bar.adjusted(0, 9, 0, 16), Qt::AlignRight, high);
}

std::vector<SkyDirection> horizon_of(const SkyMask& mask) {
  std::vector<SkyDirection> horizon;
  horizon.reserve(360);
  for (int azimuth_deg = 0; azimuth_deg < 360; ++azimuth_deg) {
    horizon.push_back({to_radians(azimuth_deg), mask.lowest_elevation_rad(to_radians(azimuth_deg))});
  }
  return horizon;
}

std::vector<SatelliteResult> without_figures(std::vector<SatelliteResult> satellites) {
  for (SatelliteResult& result : satellites) {
    result = {.satellite = result.satellite,
              .status = result.status,
              .azimuth_rad = result.azimuth_rad,
              .elevation_rad = result.elevation_rad};
  }
  return satellites;
}

std::vector<SkyTrack> sky_tracks(const GnssSolution& solution) {
  std::vector<SkyTrack> tracks;
  std::map<SatelliteId, std::size_t> open;
  for (std::size_t epoch = 0; epoch < solution.epochs.size(); epoch += 1 + solution.epochs.size() / 600) {
    for (const SatelliteResult& result : solution.epochs[epoch].satellites) {
      const SkyDirection direction{result.azimuth_rad, result.elevation_rad};
      if (!(direction.elevation_rad >= 0)) {
        continue;
      }
      const double step =
          open.contains(result.satellite)
              ? (enu_of(direction) - enu_of(tracks[open[result.satellite]].directions.back())).norm()
              : kInfinity;
      if (step > to_radians(8)) {
        open[result.satellite] = tracks.size();
        tracks.push_back({result.satellite.system});
      }
      if (step > to_radians(1)) {
        tracks[open[result.satellite]].directions.push_back(direction);
      }
    }
  }
  return tracks;
}

QPointF place_in_sky(const QRectF& disc, const SkyDirection& direction) {
  const double radius = disc.width() / 2 * (1 - std::max(0.0, direction.elevation_rad) / (kPi / 2));
  return disc.center() + radius * QPointF(std::sin(direction.azimuth_rad), -std::cos(direction.azimuth_rad));
}

void paint_sky(QPainter& painter, const QRectF& area, const QRectF& disc, const SkyPicture& sky,
               const QColor& ink, const QColor& ground) {
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  QPainterPath masked;
  masked.addEllipse(disc);
  masked.addPolygon(outline_in(disc, sky.horizon.empty() ? horizon_of({}) : sky.horizon));
  painter.fillPath(masked, with_alpha(colours::kGrey, 60));

  std::vector<std::pair<const SatelliteResult*, QPointF>> shown;
  LabelPlacer labels(area);
  const double end_m = scale_end_m(sky);
  for (const SatelliteResult& result : sky.satellites) {
    if (!std::isfinite(result.elevation_rad)) {
      continue;
    }
    const QPointF place =
        shown.emplace_back(&result, place_in_sky(disc, {result.azimuth_rad, result.elevation_rad})).second;
    const bool is_used = result.status == RangeStatus::used;
    const QColor fill = sky.colouring == SkyColouring::system
                            ? colour_of(result.satellite.system)
                            : on_scale(std::abs(shown_value_m(result, sky.colouring)) / end_m);
    labels.reserve_symbol(place);
    painter.setPen(is_used ? ink : colours::kGrey);
    painter.setBrush(is_used ? fill : ground);
    paint_shape(painter, place, result.satellite.system, kSymbolRadius);
    if (result.status == RangeStatus::rejected || result.status == RangeStatus::excluded) {
      paint_cross(painter, place,
                  result.status == RangeStatus::rejected ? colours::kVermilion : colours::kGrey);
    }
    if (result.satellite == sky.selected) {
      paint_selection_ring(painter, place);
    }
  }
  for (const auto& [result, place] : shown) {
    const QColor colour = result->status <= RangeStatus::rejected ? ink : colours::kGrey;
    if (!labels.paint(painter, place, label_of(*result, sky.colouring), colour, with_alpha(ground, 170))) {
      labels.paint(painter, place, text_of(result->satellite), colour, with_alpha(ground, 170));
    }
  }
  paint_sky_legend(painter, area, sky, ink);
  painter.restore();
}

void paint_sky_on_paper(QPainter& painter, const QRectF& area, const SkyPicture& sky,
                        const std::vector<SkyTrack>& tracks) {
  QRectF disc(0, 0, area.height() - 40, area.height() - 40);
  disc.moveCenter(area.center());
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing);
  painter.setBrush(Qt::NoBrush);
  painter.setFont(figure_font());
  for (int index = 0;
       const QString& name : {QObject::tr("N"), QObject::tr("E"), QObject::tr("S"), QObject::tr("W")}) {
    const QPointF rim = place_in_sky(disc, {index * kPi / 2, 0});
    const double radius = disc.width() * index++ / 6;
    painter.setPen(QPen(QColor(200, 205, 212), 0.7));
    painter.drawLine(disc.center(), rim);
    painter.drawEllipse(disc.center(), radius, radius);
    painter.setPen(Qt::black);
    painter.drawText(QRectF(rim + (rim - disc.center()) * 22 / disc.width(), QSizeF()),
                     Qt::AlignCenter | Qt::TextDontClip, name);
  }
  for (const SkyTrack& track : tracks) {
    painter.setPen(QPen(with_alpha(colour_of(track.system), 130), 1));
    painter.drawPolyline(outline_in(disc, track.directions));
  }
  paint_sky(painter, area, disc, sky, Qt::black, Qt::white);
  painter.restore();
}

}  // namespace backsight
