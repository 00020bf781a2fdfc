#include "app/cli/gnss_flags.h"

#include <future>
#include <iostream>

#include <fmt/format.h>
#include <unistd.h>

#include "engine/base/error.h"
#include "widgets/text/gnss_facts.h"

namespace backsight::cli {

void add_satellite_choice(CLI::App& parser, GnssOptions& options) {
  parser
      .add_option_function<std::string>(
          "--systems", [&options](const std::string& letters) { options.systems = parse_systems(letters); },
          "GPS, GLONASS, Galileo and BeiDou")
      ->type_name("LETTERS")
      ->default_str("GREC");
  const auto exclude = [&options](const std::vector<std::string>& names) {
    for (const std::string& name : names) {
      const auto satellite = parse_satellite(name);
      if (!satellite) {
        throw CLI::ValidationError("--exclude", fmt::format("'{}' is not a satellite such as G07", name));
      }
      options.excluded.push_back(*satellite);
    }
  };
  parser.add_option_function<std::vector<std::string>>("--exclude", exclude, "Satellites to leave out")
      ->type_name("G07")
      ->delimiter(',');
  add_number(parser, "--mask", options.mask_deg, "Lowest elevation, in degrees");
}

void GnssFlags::add_to(CLI::App& parser) {
  add_file(parser, "--obs", observation_file, "RINEX observations, also as Hatanaka, .gz or .Z")->required();
  parser
      .add_option("--products", products,
                  "Navigation, SP3, clock, IONEX, bias and ANTEX files, or their folders")
      ->type_name("FILE");
  add_choice(parser, "--mode", options.mode, "Code alone, or code and phase");
  parser.add_flag("--static", options.is_static, "The antenna stood still");
  add_satellite_choice(parser, options);
  add_number(parser, "--code-sigma", options.code_sigma_m, "Of the code at the zenith, in metres");
  add_number(parser, "--phase-sigma", options.phase_sigma_m, "Of the phase at the zenith, in metres");
}

GnssJob GnssFlags::job(std::vector<Message>& notes) const {
  validate(options);
  GnssJob made{.observation_file = std::filesystem::absolute(observation_file).lexically_normal(),
               .options = options};
  const GnssFolder found = sort_gnss_files(products);
  GnssJob sorted;
  add_gnss_files(sorted, found.products);
  made.product_files = sorted.product_files;
  for (const std::filesystem::path& file : found.others) {
    if (std::ranges::count(products, file) > 0) {
      made.product_files.push_back(file);  // It was named, so reading it must say what is wrong.
    } else {
      notes.push_back(make_message(MessageCode::gnss_file_ignored).at({.file = file.string()}));
    }
  }
  return made;
}

void with_progress(std::string_view label, const std::function<void(Progress&)>& job) {
  Progress progress;
  std::future<void> outcome = std::async(std::launch::async, [&] { job(progress); });
  const bool is_terminal = ::isatty(STDERR_FILENO) != 0;
  while (outcome.wait_for(std::chrono::milliseconds(is_terminal ? 500 : 10000)) !=
         std::future_status::ready) {
    std::cerr << fmt::format("{} {:3.0f}%{}", label, 100 * progress.fraction(), is_terminal ? '\r' : '\n');
  }
  std::cerr << (is_terminal ? "\033[K" : "");
  outcome.get();
}

Json json_of(const std::vector<SatelliteResult>& satellites) {
  static const std::vector<SatelliteFigure> kFigures = satellite_figures();
  Json list = Json::array();
  for (const SatelliteResult& result : satellites) {
    Json& entry = list.emplace_back(Json{{"id", to_text(result.satellite)},
                                         {"status", name_of(result.status)},
                                         {"rejected", result.status == RangeStatus::rejected},
                                         {"phase", name_of(result.phase)}});
    for (const SatelliteFigure& figure : kFigures) {
      entry[std::string(figure.key)] = std::round(1e5 * figure.value_in(result)) / 1e5;
    }
  }
  return list;
}

Json json_of(const GnssFileSummary& file) {
  std::vector<std::string> satellites(file.satellites.size());
  std::ranges::transform(file.satellites, satellites.begin(),
                         [](SatelliteId satellite) { return to_text(satellite); });
  std::ranges::sort(satellites);
  return {{"kind", name_of(file.kind)},
          {"file", file.file.string()},
          {"version", file.version},
          {"epochs", file.epochs},
          {"records", file.records},
          {"satellites", satellites},
          {"first", file.span ? Json(to_iso(file.span->first)) : Json()},
          {"last", file.span ? Json(to_iso(file.span->last)) : Json()},
          {"warnings", json_of(file.warnings)}};
}

}  // namespace backsight::cli
