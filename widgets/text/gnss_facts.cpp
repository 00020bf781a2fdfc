#include "widgets/text/gnss_facts.h"

#include <QObject>
#include <algorithm>

#include "widgets/text/numbers.h"

namespace backsight {
namespace {

FactGroup marker_facts(const EpochSolution& epoch) {
  const Geodetic place = geodetic_of(epoch.marker_ecef_m);
  const auto sigma = [&](Eigen::Index axis) {
    return "± " + number_text(epoch.sigma_enu_m()[axis], 2) + " m";
  };
  FactGroup group{QObject::tr("Marker"),
                  {{QObject::tr("Latitude"), number_text(to_degrees(place.latitude_rad), 8) + "°", sigma(1),
                    Term::gnss_position},
                   {QObject::tr("Longitude"), number_text(to_degrees(place.longitude_rad), 8) + "°", sigma(0),
                    Term::gnss_position},
                   {QObject::tr("Ellipsoidal height"), number_text(place.height_m, 3) + " m", sigma(2),
                    Term::gnss_position}}};
  for (Eigen::Index axis = 0; const char* name : {"X", "Y", "Z"}) {
    group.facts.push_back({QString("ECEF ") + name,
                           number_text(epoch.marker_ecef_m[axis++], 3) + " m",
                           {},
                           Term::gnss_position});
  }
  return group;
}

Fact reliability_fact(const EpochSolution& epoch) {
  const auto shift_m = [](const SatelliteResult& result) {
    return result.status == RangeStatus::used ? std::hypot(result.horizontal_shift_m, result.vertical_shift_m)
                                              : 0;
  };
  const SatelliteResult& weakest = *std::ranges::max_element(epoch.satellites, {}, shift_m);
  return {QObject::tr("Reliability"), number_text(shift_m(weakest), 2) + " m",
          QObject::tr("from %1").arg(text_of(weakest.satellite)), Term::range_influence};
}

}  // namespace

Tone tone_of(EpochStatus status) {
  if (status == EpochStatus::passed) {
    return Tone::good;
  }
  return status == EpochStatus::failed ? Tone::bad : Tone::caution;
}

Tone tone_of(RangeStatus status) {
  return status == RangeStatus::rejected ? Tone::caution : Tone::neutral;
}

QString text_of(EpochStatus status) {
  return QStringList{QObject::tr("Passed"), QObject::tr("Unchecked"),          QObject::tr("Doubtful"),
                     QObject::tr("Failed"), QObject::tr("Too few satellites"), QObject::tr("No orbits"),
                     QObject::tr("No fit")}
      .at(static_cast<int>(status));
}

QString reason_for(EpochStatus status) {
  return QStringList{
      QObject::tr("The ranges agree within their sigmas."),
      QObject::tr("There is no satellite to spare, so nothing checks the position."),
      QObject::tr("It passes, but most epochs around it fail. Reflected signals may agree by chance."),
      QObject::tr("The ranges disagree. The position can be much worse than its sigmas."),
      QObject::tr("A position needs four satellites above the mask, and one more for each further system."),
      QObject::tr("The products lack orbits or clocks for too many satellites."),
      QObject::tr("The ranges fit no place near the earth.")}
      .at(static_cast<int>(status));
}

QString text_of(RangeStatus status) {
  return QStringList{QObject::tr("used"),   QObject::tr("rejected"),  QObject::tr("left out"),
                     QObject::tr("masked"), QObject::tr("unhealthy"), QObject::tr("no orbit"),
                     QObject::tr("alone")}
      .at(static_cast<int>(status));
}

QString text_of(PhaseStatus status) {
  return QStringList{"–", QObject::tr("used"), QObject::tr("new"), QObject::tr("slipped")}.at(
      static_cast<int>(status));
}

QString text_of(GnssMode mode) {
  return mode == GnssMode::ppp ? QObject::tr("Code and phase (PPP)") : QObject::tr("Code (single point)");
}

QString text_of(GnssFileKind kind) {
  return QStringList{QObject::tr("Observations"),   QObject::tr("Navigation"), QObject::tr("Precise orbits"),
                     QObject::tr("Precise clocks"), QObject::tr("Ionosphere"), QObject::tr("Code biases"),
                     QObject::tr("Code biases"),    QObject::tr("Antennas")}
      .at(static_cast<int>(kind));
}

QString text_of(SatelliteId satellite) {
  return to_qt(to_text(satellite));
}

QString text_of(GpsTime time) {
  return to_qt(to_iso(time)).replace('T', ' ').left(23);
}

QString text_of(const std::optional<TimeSpan>& span) {
  if (!span) {
    return "–";
  }
  const QString first = text_of(span->first).left(19);
  const QString last = text_of(span->last).left(19);
  return first + " – " + (last.startsWith(first.left(11)) ? last.mid(11) : last);
}

std::vector<SatelliteFigure> satellite_figures() {
  using Result = SatelliteResult;
  return {
      {"azimuth_deg", QObject::tr("Az. [°]"), Term::sky_direction, 0, &Result::azimuth_rad, to_degrees(1)},
      {"elevation_deg", QObject::tr("El. [°]"), Term::sky_direction, 0, &Result::elevation_rad,
       to_degrees(1)},
      {"residual", QObject::tr("res. [m]"), Term::range_residual, 2, &Result::residual_m},
      {"sigma", "σ [m]", Term::range_sigma, 2, &Result::sigma_m},
      {"w", "w", Term::range_test, 2, &Result::w},
      {"redundancy", "r", Term::redundancy_number, 2, &Result::redundancy},
      {"mdb", QObject::tr("MDB [m]"), Term::range_mdb, 1, &Result::mdb_m},
      {"shift_horizontal", QObject::tr("shift h [m]"), Term::range_influence, 2, &Result::horizontal_shift_m},
      {"shift_vertical", QObject::tr("shift v [m]"), Term::range_influence, 2, &Result::vertical_shift_m},
      {"phase_residual", QObject::tr("phase res. [m]"), Term::phase, 3, &Result::phase_residual_m},
      {"phase_w", QObject::tr("phase w"), Term::phase, 2, &Result::phase_w},
      {"phase_mdb", QObject::tr("phase MDB [m]"), Term::phase, 2, &Result::phase_mdb_m}};
}

const EpochSolution* final_epoch(const GnssSolution& solution) {
  const EpochSolution* best = nullptr;
  for (const EpochSolution& epoch : solution.epochs) {
    if (epoch.has_position() && (best == nullptr || epoch.status <= best->status)) {
      best = &epoch;
    }
  }
  return best;
}

std::vector<FactGroup> epoch_facts(const EpochSolution& epoch) {
  if (!epoch.has_position()) {
    return {};
  }
  const auto dop = [](const char* name, double value) {
    return Fact{name, number_text(value, 1), {}, Term::satellite_dop};
  };
  return {marker_facts(epoch),
          {QObject::tr("Quality"),
           {global_test_fact(epoch.global_test),
            reliability_fact(epoch),
            {QObject::tr("Redundancy"), QString::number(epoch.global_test.degrees_of_freedom),
             QObject::tr("%1 satellites").arg(epoch.count(RangeStatus::used)), Term::redundancy},
            dop("GDOP", epoch.dop.geometric),
            dop("PDOP", epoch.dop.position),
            dop("HDOP", epoch.dop.horizontal),
            dop("VDOP", epoch.dop.vertical)}}};
}

FactGroup session_facts(const GnssSolution& solution) {
  FactGroup group{QObject::tr("All epochs"), {{QObject::tr("Epochs"), count_text(solution.epochs.size())}}};
  for (const auto& row : names_of(EpochStatus{})) {
    if (const std::size_t count = solution.count(row.value); count > 0) {
      group.facts.push_back(
          {text_of(row.value), count_text(count), {}, Term::epoch_status, tone_of(row.value)});
    }
  }
  return group;
}

std::vector<Fact> gnss_option_facts(const GnssOptions& options) {
  QStringList systems;
  std::ranges::transform(options.systems, std::back_inserter(systems),
                         [](GnssSystem system) { return to_qt(name_of(system)); });
  QStringList excluded;
  std::ranges::transform(options.excluded, std::back_inserter(excluded),
                         [](SatelliteId satellite) { return text_of(satellite); });
  return {{explain(Term::gnss_mode).name, text_of(options.mode)},
          {explain(Term::is_static).name, options.is_static ? QObject::tr("yes") : QObject::tr("no")},
          {QObject::tr("Systems"), systems.join(", ")},
          {QObject::tr("Satellites left out"), excluded.empty() ? "–" : excluded.join(", ")},
          {explain(Term::mask).name, exact_text(options.mask_deg)},
          {explain(Term::code_sigma).name, exact_text(options.code_sigma_m)},
          {explain(Term::phase_sigma).name, exact_text(options.phase_sigma_m)},
          {explain(Term::alpha).name, exact_text(options.levels.alpha)},
          {explain(Term::power).name, exact_text(options.levels.power)}};
}

std::vector<Fact> file_facts(const GnssFileSummary& file) {
  QStringList counts;
  for (const auto& row : names_of(GnssSystem{})) {
    if (const auto count = std::ranges::count(file.satellites, row.value, &SatelliteId::system); count > 0) {
      counts << QString("%1 %2").arg(to_qt(row.name)).arg(count);
    }
  }
  return {{QObject::tr("Kind"), (text_of(file.kind) + ' ' + to_qt(file.version)).trimmed()},
          {QObject::tr("Time"), text_of(file.span)},
          {QObject::tr("Satellites"), counts.join(", ")},
          {QObject::tr("Epochs"), count_text(file.epochs)},
          {QObject::tr("Records"), count_text(file.records)}};
}

}  // namespace backsight
