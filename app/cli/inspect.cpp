#include <memory>

#include "app/cli/gnss_flags.h"
#include "app/cli/terminal.h"
#include "app/files/importing.h"
#include "app/files/photo_file.h"
#include "engine/base/error.h"
#include "engine/formats/file_io.h"
#include "engine/formats/mark_table.h"
#include "engine/formats/opencv_camera.h"
#include "engine/formats/point_cloud.h"
#include "engine/formats/point_table.h"
#include "engine/project/project_file.h"
#include "widgets/text/gnss_facts.h"
#include "widgets/text/numbers.h"

namespace backsight::cli {
namespace {

namespace fs = std::filesystem;

struct Inspection {
  Json json;
  std::vector<Fact> facts;
  report::Table table;
  std::vector<Message> warnings;
};

Inspection inspect_gnss(const fs::path& file) {
  GnssData data;
  with_progress("reading", [&](Progress& progress) { read_gnss_file(file, data, progress); });
  const GnssFileSummary& summary = data.files.front();
  return {.json = json_of(summary), .facts = file_facts(summary), .warnings = summary.warnings};
}

Inspection inspect_points(const fs::path& file) {
  const PointTable points = parse_point_table(read_file(file), file.string());
  Inspection found{{{"kind", "points"}, {"crs", nullptr}, {"points", Json::array()}},
                   {{"Points", count_text(points.points.size())}},
                   {.columns = {{"id"}, {"x", true}, {"y", true}, {"z", true}}},
                   points.warnings};
  for (const PointRecord& point : points.points) {
    const Eigen::Vector3d& at = point.coordinates;
    Json& entry = found.json["points"].emplace_back(
        Json{{"id", point.id}, {"x", at.x()}, {"y", at.y()}, {"z", at.z()}});
    if (point.sigma) {
      entry["sigma"] = json_list(*point.sigma);
    }
    found.table.rows.push_back(
        {{to_qt(point.id)}, {exact_text(at.x())}, {exact_text(at.y())}, {exact_text(at.z())}});
  }
  return found;
}

Inspection inspect_marks(const fs::path& file) {
  const MarkTable marks = parse_mark_table(read_file(file), file.string());
  Inspection found{{{"kind", "marks"}, {"marks", Json::array()}},
                   {{"Marks", count_text(marks.marks.size())}},
                   {.columns = {{"image"}, {"id"}, {"u", true}, {"v", true}}},
                   marks.warnings};
  for (const MarkRecord& mark : marks.marks) {
    found.json["marks"].push_back(
        {{"image", mark.photo_name}, {"id", mark.landmark_id}, {"u", mark.pixel.x()}, {"v", mark.pixel.y()}});
    found.table.rows.push_back({{to_qt(mark.photo_name)},
                                {to_qt(mark.landmark_id)},
                                {exact_text(mark.pixel.x())},
                                {exact_text(mark.pixel.y())}});
  }
  return found;
}

Inspection inspect_camera(const char* kind, const NamedCamera& named, std::vector<Message> warnings) {
  const Camera& camera = named.camera;
  return {.json = {{"kind", kind},
                   {"width", camera.size.width},
                   {"height", camera.size.height},
                   {"fx", camera.focal_px.x()},
                   {"fy", camera.focal_px.y()},
                   {"cx", camera.principal_point_px.x()},
                   {"cy", camera.principal_point_px.y()},
                   {"distortion", opencv_coefficients(camera)},
                   {"model", name_of(camera.model)},
                   {"origin", name_of(named.origin)}},
          .facts = camera_facts(named),
          .warnings = std::move(warnings)};
}

Inspection inspect_counts(const char* kind, const std::vector<std::pair<const char*, std::size_t>>& counts) {
  Inspection found{.json = {{"kind", kind}}, .facts = {{"kind", kind}}};
  for (const auto& [name, count] : counts) {
    found.json[name] = count;
    found.facts.push_back({name, count_text(count)});
  }
  return found;
}

Inspection inspect_file(const fs::path& file) {
  switch (guess_input_kind(file)) {
    case InputKind::gnss:
      return inspect_gnss(file);
    case InputKind::project: {
      const Project project = load_project(file);
      return inspect_counts("project", {{"landmarks", project.landmarks.size()},
                                        {"cameras", project.cameras.size()},
                                        {"photos", project.photos.size()},
                                        {"gnss_files", project.gnss.files().size()}});
    }
    case InputKind::camera: {
      const CameraFile camera = parse_opencv_camera(read_file(file), file.string());
      return inspect_camera("camera", {.camera = camera.camera, .corner_model = camera.corner_model},
                            camera.warnings);
    }
    case InputKind::photo:
      return inspect_camera("photo", nominal_camera_of(file), {});
    case InputKind::marks:
      return inspect_marks(file);
    case InputKind::point_cloud: {
      Progress progress;
      return inspect_counts("point-cloud", {{"count", read_point_cloud(file, progress).points_in_file}});
    }
    case InputKind::landmarks:
      break;
  }
  return inspect_points(file);
}

}  // namespace

Command inspect_command(CLI::App& program) {
  struct Arguments {
    fs::path file;
    bool is_json = false;
  };
  const auto arguments = std::make_shared<Arguments>();
  CLI::App& parser = *program.add_subcommand("inspect", "Say what a file holds");
  add_file(parser, "file", arguments->file, "Of any supported format")->required();
  add_json_flag(parser, arguments->is_json);
  return {&parser, [arguments] {
            Inspection found = inspect_file(arguments->file);
            if (arguments->is_json) {
              found.json["warnings"] = json_of(found.warnings);
              print_json(found.json);
            } else {
              print_table(report::table_of(found.facts));
              print_table(found.table);
            }
            print_messages(found.warnings);
            return ExitStatus::solved;
          }};
}

}  // namespace backsight::cli
