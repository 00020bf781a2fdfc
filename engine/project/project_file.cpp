#include "engine/project/project_file.h"

#include <algorithm>
#include <utility>
#include <vector>

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include "engine/base/error.h"
#include "engine/formats/corner_model_file.h"
#include "engine/formats/file_io.h"
#include "engine/formats/text_decoding.h"

namespace backsight {
namespace {

namespace fs = std::filesystem;
using Json = nlohmann::ordered_json;

constexpr std::string_view kFormatName = "backsight-project";
constexpr int kMaxNesting = 32;

// Each type lists its keys once, for both directions, so that reading and writing cannot drift apart.
// `Value` is the type itself when reading, and const when writing.
template <typename Value, typename Type>
concept Is = std::same_as<std::remove_const_t<Value>, Type>;

void list_keys(auto& archive, Is<JobDetails> auto& job) {
  archive("title", job.title);
  archive("client", job.client);
  archive("author", job.author);
}

void list_keys(auto& archive, Is<Settings> auto& settings) {
  archive("estimator", settings.estimator);
  archive("pose_model", settings.pose_model);
  archive("refine", settings.refine);
  archive("map_errors", settings.map_errors);
  archive("pixel_sigma", settings.pixel_sigma);
  archive("map_sigma", settings.map_sigma);
  archive("map_common_sigma", settings.map_common_sigma);
  archive("alpha", settings.levels.alpha);
  archive("power", settings.levels.power);
  archive("position_tolerance", settings.position_tolerance);
}

void list_keys(auto& archive, Is<Landmark> auto& landmark) {
  archive("id", landmark.id);
  archive("coordinates", landmark.coordinates);
  archive("sigma", landmark.sigma);
  archive("role", landmark.role);
}

void list_keys(auto& archive, Is<ImageSize> auto& size) {
  archive("width", size.width);
  archive("height", size.height);
}

void list_keys(auto& archive, Is<Distortion> auto& lens) {
  for (const auto& [key, term] : {std::pair{"k1", &lens.k1},
                                  {"k2", &lens.k2},
                                  {"p1", &lens.p1},
                                  {"p2", &lens.p2},
                                  {"k3", &lens.k3},
                                  {"k4", &lens.k4},
                                  {"k5", &lens.k5},
                                  {"k6", &lens.k6}}) {
    archive(key, *term);
  }
}

void list_keys(auto& archive, Is<CornerModel> auto& model) {
  archive("refiner", model.refiner);
  archive("window_px", model.window_px);
  archive("calibrated", model.is_calibrated);
  for_each_coefficient(model, archive);
}

void list_keys(auto& archive, Is<NamedCamera> auto& named) {
  archive("name", named.name);
  archive("origin", named.origin);
  archive("size", named.camera.size);
  archive("focal_px", named.camera.focal_px);
  archive("principal_point_px", named.camera.principal_point_px);
  archive("model", named.camera.model);
  archive("distortion", named.camera.distortion);
  archive("corner_model", named.corner_model);
}

void list_keys(auto& archive, Is<Mark> auto& mark) {
  archive("landmark", mark.landmark_id);
  archive("pixel", mark.pixel);
  archive("sigma_px", mark.sigma_px);
  archive("use", mark.use);
}

void list_keys(auto& archive, Is<Photo> auto& photo) {
  archive("name", photo.name);
  archive("file", photo.file);
  archive("size", photo.size);
  archive("camera", photo.camera);
  archive("preferred_position", photo.preferred_position);
  archive("marks", photo.marks);
}

void list_keys(auto& archive, Is<SourceFile> auto& source) {
  archive("name", source.name);
  archive("sha256", source.sha256);
}

void list_keys(auto& archive, Is<GnssJob> auto& job) {
  archive("observations", job.observation_file);
  archive("products", job.product_files);
  archive("mode", job.options.mode);
  archive("static", job.options.is_static);
  archive("systems", job.options.systems);
  archive("excluded", job.options.excluded);
  archive("mask_deg", job.options.mask_deg);
  archive("code_sigma_m", job.options.code_sigma_m);
  archive("phase_sigma_m", job.options.phase_sigma_m);
}

void list_keys(auto& archive, Is<Project> auto& project) {
  archive("job", project.job);
  archive("coordinate_system", project.coordinate_system);
  archive("angle_unit", project.angle_unit);
  archive("settings", project.settings);
  archive("sources", project.sources);
  archive("point_cloud", project.point_cloud_file);
  archive("cameras", project.cameras);
  archive("landmarks", project.landmarks);
  archive("photos", project.photos);
  archive.unless_default("gnss", project.gnss);
}

template <typename Value>
concept FixedVector = std::same_as<Value, Eigen::Vector2d> || std::same_as<Value, Eigen::Vector3d>;

class ObjectWriter {
 public:
  ObjectWriter(Json& object, const fs::path& folder) : object_(&object), folder_(&folder) {}

  template <typename Value>
  void operator()(const char* key, const Value& value) {
    (*object_)[key] = encoded(value);
  }

  template <typename Value>
  void operator()(const char* key, const std::optional<Value>& value) {
    if (value) {
      (*this)(key, *value);
    }
  }

  template <typename Value>
  void unless_default(const char* key, const Value& value) {
    if (value != Value()) {
      (*this)(key, value);
    }
  }

 private:
  template <typename Value>
  [[nodiscard]] Json encoded(const std::vector<Value>& values) const {
    Json list = Json::array();
    for (const Value& value : values) {
      list.push_back(encoded(value));
    }
    return list;
  }

  template <typename Value>
  [[nodiscard]] Json encoded(const Value& value) const {
    if constexpr (std::same_as<Value, SatelliteId>) {
      return to_text(value);
    } else if constexpr (std::is_enum_v<Value>) {
      return name_of(value);
    } else if constexpr (FixedVector<Value>) {
      return std::vector<double>(value.begin(), value.end());
    } else if constexpr (std::same_as<Value, fs::path>) {
      // Links among the folders are resolved, or ".." would lead elsewhere; a linked file keeps its own name.
      return value.empty() ? ""
                           : (fs::weakly_canonical(value.parent_path()) / value.filename())
                                 .lexically_proximate(*folder_)
                                 .generic_string();
    } else if constexpr (std::same_as<Value, CoordinateSystem>) {
      return value.definition();
    } else if constexpr (std::is_arithmetic_v<Value> || std::same_as<Value, std::string>) {
      return value;
    } else {
      Json object = Json::object();
      ObjectWriter writer(object, *folder_);
      list_keys(writer, value);
      return object;
    }
  }

  Json* object_;
  const fs::path* folder_;
};

[[noreturn]] void refuse_project(const std::string& reason) {
  throw InputError(make_message(MessageCode::project_invalid, reason));
}

class ObjectReader {
 public:
  ObjectReader(const Json& object, const fs::path& folder, std::string place)
      : object_(&object), folder_(&folder), place_(std::move(place)) {}

  template <typename Value>
  void operator()(const char* key, Value& value) {
    known_keys_.emplace_back(key);
    const auto entry = object_->find(key);
    if (entry == object_->end()) {
      refuse_project(fmt::format("'{}{}' is missing", place_, key));
    }
    decode(*entry, place_ + key, value);
  }

  template <typename Value>
  void operator()(const char* key, std::optional<Value>& value) {
    known_keys_.emplace_back(key);
    const auto entry = object_->find(key);
    if (entry == object_->end() || entry->is_null()) {
      return;
    }
    if constexpr (std::same_as<Value, CoordinateSystem>) {
      value.emplace(text(*entry, place_ + key));
    } else {
      decode(*entry, place_ + key, value.emplace());
    }
  }

  /// For what an earlier format version did not have.
  template <typename Value>
  void unless_default(const char* key, Value& value) {
    if (object_->contains(key)) {
      (*this)(key, value);
    }
  }

  /// A misspelt optional key would otherwise be dropped in silence.
  void refuse_unknown_keys() const {
    for (const auto& entry : object_->items()) {
      if (std::ranges::find(known_keys_, entry.key()) == known_keys_.end()) {
        refuse_project(fmt::format("'{}{}' is not known", place_, entry.key()));
      }
    }
  }

 private:
  static void expect(bool holds, const std::string& place, std::string_view kind) {
    if (!holds) {
      refuse_project(fmt::format("'{}' is not {}", place, kind));
    }
  }

  static std::string text(const Json& json, const std::string& place) {
    expect(json.is_string(), place, "text");
    return json.get<std::string>();
  }

  template <typename Value>
  void decode(const Json& json, const std::string& place, std::vector<Value>& values) const {
    expect(json.is_array(), place, "a list");
    values.clear();
    for (const Json& item : json) {
      const std::string item_place = fmt::format("{}[{}]", place, values.size());
      decode(item, item_place, values.emplace_back());
    }
  }

  template <typename Value>
  void decode(const Json& json, const std::string& place, Value& value) const {
    if constexpr (std::same_as<Value, SatelliteId>) {
      const auto satellite = parse_satellite(text(json, place));
      expect(satellite.has_value(), place, "a satellite");
      value = satellite.value_or(value);
    } else if constexpr (std::is_enum_v<Value>) {
      const auto named = enum_named<Value>(text(json, place));
      expect(named.has_value(), place, "one of the known choices");
      value = named.value_or(value);
    } else if constexpr (FixedVector<Value>) {
      expect(json.is_array() && std::cmp_equal(json.size(), value.size()), place,
             fmt::format("a list of {} numbers", value.size()));
      for (auto coordinate = value.begin(); const Json& item : json) {
        decode(item, place, *coordinate++);
      }
    } else if constexpr (std::same_as<Value, fs::path>) {
      const std::string relative = text(json, place);
      value = relative.empty() ? fs::path() : (*folder_ / relative).lexically_normal();
    } else if constexpr (std::same_as<Value, std::string>) {
      value = text(json, place);
    } else if constexpr (std::same_as<Value, bool>) {
      expect(json.is_boolean(), place, "true or false");
      value = json.get<bool>();
    } else if constexpr (std::is_integral_v<Value>) {
      expect(json.is_number_unsigned() && json.get<std::uint64_t>() <= 1'000'000'000, place, "a count");
      value = json.get<Value>();
    } else if constexpr (std::is_floating_point_v<Value>) {
      expect(json.is_number(), place, "a number");
      value = json.get<Value>();
    } else {
      expect(json.is_object(), place, "an object");
      ObjectReader reader(json, *folder_, place + ".");
      list_keys(reader, value);
      reader.refuse_unknown_keys();
    }
  }

  const Json* object_;
  const fs::path* folder_;
  std::string place_;
  std::vector<std::string_view> known_keys_;
};

fs::path folder_of(const fs::path& file) {
  return fs::weakly_canonical(fs::absolute(file)).parent_path();
}

Json parse_json(const std::string& text) {
  // Checked apart, since a parser callback makes nlohmann quadratic in the length of a list.
  int depth = 0;
  bool in_text = false;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char character = text[i];
    if (character == '\\') {
      ++i;
    } else if (character == '"') {
      in_text = !in_text;
    } else if (!in_text && (character == ']' || character == '}')) {
      --depth;
    } else if (!in_text && (character == '[' || character == '{') && ++depth > kMaxNesting) {
      refuse_project("it is nested too deeply");
    }
  }
  try {
    return Json::parse(text);
  } catch (const Json::exception& error) {
    const std::string reason = error.what();
    refuse_project(reason.substr(reason.find(']') + 2));
  }
}

}  // namespace

std::string project_text(const Project& project, const fs::path& file) {
  Json root{{"format", kFormatName}, {"version", kProjectFormatVersion}};
  try {
    const fs::path folder = folder_of(file);
    ObjectWriter writer(root, folder);
    list_keys(writer, project);
    return root.dump(1, '\t') + '\n';
  } catch (const Json::type_error&) {
    throw InputError(make_message(MessageCode::file_unwritable, "a name or path is not UTF-8")
                         .at({.file = file.string()}));
  } catch (const fs::filesystem_error& error) {
    throw InputError(
        make_message(MessageCode::file_unwritable, error.code().message()).at({.file = file.string()}));
  }
}

Project parse_project(std::string_view bytes, const fs::path& file) {
  return at_location({.file = file.string()}, [&] {
    const Json root = parse_json(decode_text(bytes).utf8);
    if (!root.is_object() || !root.contains("format") || root["format"] != kFormatName) {
      refuse_project(fmt::format("'format' is not \"{}\"", kFormatName));
    }
    const fs::path folder = folder_of(file);
    ObjectReader reader(root, folder, "");
    std::string format;
    int version = 0;
    reader("format", format);
    reader("version", version);
    if (version > kProjectFormatVersion) {
      throw InputError(make_message(MessageCode::project_too_new, version, kProjectFormatVersion));
    }
    require_positive("The format version", version);
    Project project;
    list_keys(reader, project);
    reader.refuse_unknown_keys();
    validate(project);
    return project;
  });
}

Project load_project(const fs::path& file) {
  return parse_project(read_file(file), file);
}

void save_project(const Project& project, const fs::path& file) {
  validate(project);  // What is written must open again.
  write_file_atomically(file, project_text(project, file));
}

}  // namespace backsight
