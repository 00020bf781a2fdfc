#pragma once

#include <QPainter>
#include <optional>
#include <vector>

#include "engine/gnss/gnss_solution.h"
#include "engine/gnss/sky.h"
#include "widgets/drawing/symbols.h"

namespace backsight {

enum class SkyColouring : std::uint8_t { mdb, residual, system };

struct SkyTrack {
  GnssSystem system = GnssSystem::gps;
  std::vector<SkyDirection> directions;
};

/// A skyplot as a value: north is up, east is to the right, and the zenith is in the middle.
struct SkyPicture {
  std::vector<SatelliteResult> satellites;
  std::vector<SkyDirection> horizon;  ///< All round. The sky below it is masked.
  SkyColouring colouring = SkyColouring::mdb;
  std::optional<SatelliteId> selected;
};

[[nodiscard]] QColor colour_of(GnssSystem system);
[[nodiscard]] std::vector<SkyDirection> horizon_of(const SkyMask& mask);
/// For the time in which they are solved anew: they keep their places.
[[nodiscard]] std::vector<SatelliteResult> without_figures(std::vector<SatelliteResult> satellites);

/// For a share from 0 to 1, from pale to dark, so that it reads in grey as well.
[[nodiscard]] QColor on_scale(double share);
/// A bar of that scale, lettered with the painter's pen.
void paint_scale_key(QPainter& painter, const QRectF& bar, const QString& title, const QString& low,
                     const QString& high);
/// One for each pass of each satellite.
[[nodiscard]] std::vector<SkyTrack> sky_tracks(const GnssSolution& solution);

/// `disc` is the square around the horizon.
[[nodiscard]] QPointF place_in_sky(const QRectF& disc, const SkyDirection& direction);

/// Mask, satellites and their labels in the disc, and the legend in the corners of `area`.
void paint_sky(QPainter& painter, const QRectF& area, const QRectF& disc, const SkyPicture& sky,
               const QColor& ink, const QColor& ground);

/// With its grid and tracks, for reports.
void paint_sky_on_paper(QPainter& painter, const QRectF& area, const SkyPicture& sky,
                        const std::vector<SkyTrack>& tracks);

}  // namespace backsight
