#include "widgets/tables/gnss_tables.h"

#include "widgets/text/gnss_facts.h"
#include "widgets/text/numbers.h"

namespace backsight {

TableContent gnss_file_table(const GnssJob& job, const std::vector<GnssFileSummary>& summaries) {
  const auto files = job.files();
  TableContent table{
      .columns = {{.heading = QObject::tr("File"),
                   .cell = [files](std::size_t row) { return TableCell{path_text(files[row].filename())}; }}},
      .rows = files.size(),
      .empty_hint = QObject::tr("Drop a folder with RINEX observations and their products here."),
      .remove = [files](Project& project, std::size_t row) {
        std::erase(project.gnss.product_files, files[row]);
        if (project.gnss.observation_file == files[row]) {
          project.gnss.observation_file.clear();
        }
      }};
  std::vector<std::vector<Fact>> facts;
  for (const std::filesystem::path& file : files) {
    const auto summary = std::ranges::find(summaries, file, &GnssFileSummary::file);
    facts.push_back(summary == summaries.end() ? std::vector<Fact>() : file_facts(*summary));
  }
  for (std::size_t index = 0; const Fact& fact : file_facts({})) {
    table.columns.push_back({.heading = fact.label, .cell = [facts, index](std::size_t row) {
                               return TableCell{facts[row].empty() ? QString() : facts[row][index].value};
                             }});
    ++index;
  }
  return table;
}

TableContent satellite_table(const std::vector<SatelliteResult>& satellites, double critical_w) {
  const auto rows = std::make_shared<const std::vector<SatelliteResult>>(satellites);
  TableContent table{
      .columns = {{.heading = QObject::tr("Satellite"),
                   .cell = [rows](std::size_t row) { return TableCell{text_of((*rows)[row].satellite)}; }},
                  {.heading = QObject::tr("Code"),
                   .tooltip = tooltip_for(Term::code),
                   .cell =
                       [rows](std::size_t row) {
                         return TableCell{.text = text_of((*rows)[row].status),
                                          .tone = tone_of((*rows)[row].status)};
                       }},
                  {.heading = QObject::tr("Phase"),
                   .tooltip = tooltip_for(Term::phase),
                   .cell =
                       [rows](std::size_t row) {
                         const PhaseStatus status = (*rows)[row].phase;
                         return TableCell{
                             .text = text_of(status),
                             .tone = status == PhaseStatus::slipped ? Tone::caution : Tone::neutral};
                       }}},
      .rows = satellites.size(),
      .empty_hint = QObject::tr("The satellites of the chosen epoch appear here.")};
  for (const SatelliteFigure& figure : satellite_figures()) {
    table.columns.push_back(
        {.heading = figure.heading,
         .tooltip = tooltip_for(figure.term),
         .is_numeric = true,
         .cell = [=](std::size_t row) {
           const double value = figure.value_in((*rows)[row]);
           const bool fails = figure.term == Term::range_test && std::abs(value) > critical_w;
           return TableCell{number_text(value, figure.decimals), value, fails ? Tone::bad : Tone::neutral};
         }});
  }
  return table;
}

std::optional<std::size_t> row_of(const std::vector<SatelliteResult>& satellites,
                                  std::optional<SatelliteId> satellite) {
  const auto found = std::ranges::find_if(
      satellites, [&](const SatelliteResult& result) { return result.satellite == satellite; });
  return found == satellites.end() ? std::nullopt
                                   : std::optional(static_cast<std::size_t>(found - satellites.begin()));
}

}  // namespace backsight
