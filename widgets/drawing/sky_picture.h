#pragma once

#include <QPainter>
#include <optional>
#include <vector>

#include "engine/gnss/gnss_solution.h"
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
[[nodiscard]] std::vector<SkyDirection> level_horizon(double elevation_rad);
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
