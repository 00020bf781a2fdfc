#include <memory>

#include "app/cli/solution_output.h"
#include "app/files/importing.h"
#include "engine/base/error.h"

namespace backsight::cli {
namespace {

struct ResectArguments {
  std::filesystem::path points;
  std::filesystem::path observations;
  std::filesystem::path camera;
  std::filesystem::path photo_folder;
  std::optional<std::string> image;
  std::optional<std::string> crs;
  std::vector<std::string> check_ids;
  Project start;  ///< Settings and job details, straight from the flags.
  SolutionOutput output;
};

void add_settings(CLI::App& parser, Settings& settings) {
  add_choice(parser, "--estimator", settings.estimator, "auto rejects blunders; the others keep every mark");
  add_choice(parser, "--pose-model", settings.pose_model, "level estimates position and heading only");
  add_choice(parser, "--refine", settings.refine, "Lens terms to estimate with each pose");
  add_number(parser, "--pixel-sigma", settings.pixel_sigma, "Sigma of marks that have none of their own");
  add_number(parser, "--map-sigma", settings.map_sigma, "Sigma of landmarks that have none of their own");
  add_number(parser, "--map-common-sigma", settings.map_common_sigma,
             "Sigma of a shift that all landmarks share");
  add_choice(parser, "--map-errors", settings.map_errors, "Method I or Method II");
  add_number(parser, "--alpha", settings.levels.alpha, "Probability of a false alarm");
  add_number(parser, "--power", settings.levels.power, "Probability of finding a bias of MDB size");
  add_number(
      parser, "--tolerance", [&settings](double value) { settings.position_tolerance = value; },
      "Position tolerance that the verdict is held against");
}

void add_job_details(CLI::App& parser, Project& project) {
  for (const auto& [flag, target] : {std::pair{"--title", &project.job.title},
                                     {"--client", &project.job.client},
                                     {"--author", &project.job.author}}) {
    parser.add_option(flag, *target, "For the head of the report");
  }
  add_choice(parser, "--angle-unit", project.angle_unit,
             "For the summary and the report; JSON and CSV use degrees");
}

/// Photos only illustrate the report, so a missing one is no fault.
void attach_photos(Project& project, const std::filesystem::path& folder, std::vector<Message>& warnings) {
  for (std::size_t photo = 0; photo < project.photos.size(); ++photo) {
    try {
      relink_photo(project, photo, folder / project.photos[photo].name);
    } catch (const InputError& error) {
      warnings.push_back(error.message());
    }
  }
}

ExitStatus resect(const ResectArguments& arguments) {
  Project project = arguments.start;
  validate(project.settings);
  if (arguments.crs) {
    project.coordinate_system.emplace(*arguments.crs);
  }
  std::vector<Message> warnings;
  for (const auto& [kind, file] : {std::pair{InputKind::landmarks, arguments.points},
                                   {InputKind::camera, arguments.camera},
                                   {InputKind::marks, arguments.observations}}) {
    std::ranges::copy(import_file(project, kind, file), std::back_inserter(warnings));
  }
  for (const std::string& id : arguments.check_ids) {
    const auto landmark = project.find_landmark(id);
    if (!landmark) {
      throw InputError(make_message(MessageCode::landmark_unknown, id, "--check"));
    }
    project.landmarks[*landmark].role = LandmarkRole::check;
  }
  if (arguments.image) {
    std::erase_if(project.photos, [&](const Photo& photo) { return photo.name != arguments.image; });
    if (project.photos.empty()) {
      throw InputError(make_message(MessageCode::photo_unknown, *arguments.image)
                           .at({.file = arguments.observations.string()}));
    }
  }
  if (!arguments.photo_folder.empty()) {
    attach_photos(project, arguments.photo_folder, warnings);
  }
  return arguments.output.solve_and_deliver(
      project, warnings, std::array{arguments.points, arguments.observations, arguments.camera});
}

}  // namespace

Command resect_command(CLI::App& program) {
  const auto arguments = std::make_shared<ResectArguments>();
  CLI::App& parser =
      *program.add_subcommand("resect", "Find camera poses from tables of landmarks and marks");
  add_file(parser, "--points", arguments->points, "Landmarks: id,x,y,z[,sx,sy,sz]")->required();
  add_file(parser, "--observations", arguments->observations, "Marks: image,id,u,v[,sigma]")->required();
  add_file(parser, "--camera", arguments->camera, "Calibration in OpenCV's YAML")->required();
  parser.add_option("--image", arguments->image, "Solve this photo only");
  parser.add_option("--crs", arguments->crs, "Coordinate system of the landmarks, such as EPSG:32633");
  parser.add_option("--check", arguments->check_ids, "Landmarks that test the poses without entering them");
  add_file(parser, "--photos", arguments->photo_folder,
           "Where the photos are, for the report and the project")
      ->type_name("FOLDER");
  add_settings(parser, arguments->start.settings);
  add_job_details(parser, arguments->start);
  arguments->output.add_to(parser);
  add_file(parser, "--save", arguments->output.project_file, "Write a project for the workbench");
  return {&parser, [arguments] { return resect(*arguments); }};
}

}  // namespace backsight::cli
