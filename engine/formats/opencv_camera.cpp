#include "engine/formats/opencv_camera.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <optional>

#include <fmt/format.h>
#include <yaml-cpp/yaml.h>

#include "engine/base/error.h"
#include "engine/formats/corner_model_file.h"
#include "engine/formats/number_text.h"
#include "engine/formats/text_decoding.h"
#include "engine/formats/yaml_document.h"

// Read with yaml-cpp: cv::FileStorage gives no line numbers for values, and needs its exact header line.

namespace backsight {
namespace {

constexpr double kLargeTangentialTerm = 0.01;

class CameraReader {
 public:
  CameraReader(const YAML::Node& root, std::string file_name)
      : root_(root), file_name_(std::move(file_name)) {}

  [[nodiscard]] CameraFile read() const {
    if (!root_.IsMap()) {
      throw InputError(make_message(MessageCode::camera_file_invalid, "it holds no keys"));
    }
    CameraFile file;
    read_matrix(file.camera);
    file.camera.size = {.width = read_size("image_width"), .height = read_size("image_height")};
    const std::optional<LensModel> model = read_model();
    file.camera.model = model.value_or(LensModel::pinhole);
    const std::vector<double> coefficients = read_distortion(file.camera);
    const Distortion& lens = file.camera.distortion;
    if (!model && coefficients.size() == 4 &&
        std::max(std::abs(lens.p1), std::abs(lens.p2)) > kLargeTangentialTerm) {
      file.warnings.push_back(make_message(MessageCode::camera_model_assumed).at({.file = file_name_}));
    }
    validate(file.camera);
    if (const auto corner_model = find({"corner_model"})) {
      file.corner_model = detail::corner_model_from(*corner_model);
    }
    return file;
  }

 private:
  template <typename... Arguments>
  [[noreturn]] void refuse(const YAML::Node& node, MessageCode code, const Arguments&... arguments) const {
    throw InputError(make_message(code, arguments...).at({.file = file_name_, .line = node.Mark().line + 1}));
  }

  [[nodiscard]] std::optional<YAML::Node> find(std::initializer_list<std::string_view> spellings) const {
    std::optional<YAML::Node> found;
    for (const auto& entry : root_) {
      const std::string key = folded(entry.first.Scalar());
      if (std::ranges::any_of(spellings,
                              [&](std::string_view spelling) { return folded(spelling) == key; })) {
        if (found) {
          refuse(entry.first, MessageCode::camera_file_invalid,
                 fmt::format("'{}' is given twice", *spellings.begin()));
        }
        found.emplace(entry.second);
      }
    }
    return found;
  }

  [[nodiscard]] YAML::Node require(std::initializer_list<std::string_view> spellings) const {
    const auto node = find(spellings);
    if (!node) {
      throw InputError(make_message(MessageCode::camera_key_missing, *spellings.begin()));
    }
    return *node;
  }

  [[nodiscard]] double number(const YAML::Node& node, std::string_view key) const {
    const auto value =
        node.Scalar().find(',') == std::string::npos ? parse_number(node.Scalar()) : std::nullopt;
    if (!value) {
      refuse(node, MessageCode::not_a_number, key, node.Scalar());
    }
    return *value;
  }

  /// An OpenCV matrix, a list, or a list of rows.
  [[nodiscard]] std::vector<double> numbers(const YAML::Node& node, std::string_view key) const {
    const YAML::Node list = node.IsMap() ? node["data"] : node;
    if (!list || !list.IsSequence()) {
      refuse(node, MessageCode::camera_file_invalid, fmt::format("'{}' has no list of numbers", key));
    }
    std::vector<double> values;
    for (const YAML::Node& item : list) {
      for (std::size_t i = 0; i < (item.IsSequence() ? item.size() : 1); ++i) {
        values.push_back(number(item.IsSequence() ? item[i] : item, key));
      }
    }
    if (node.IsMap() && node["rows"] && node["cols"] &&
        number(node["rows"], "rows") * number(node["cols"], "cols") != static_cast<double>(values.size())) {
      refuse(list, MessageCode::camera_file_invalid,
             fmt::format("'{}' has {} numbers, not rows x cols", key, values.size()));
    }
    return values;
  }

  [[nodiscard]] int read_size(std::string_view key) const {
    const YAML::Node node = require({key});
    const double value = number(node, key);
    if (value < 1 || value > 1e6 || value != std::floor(value)) {
      refuse(node, MessageCode::value_out_of_range, key, value, "a whole number of pixels");
    }
    return static_cast<int>(value);
  }

  void read_matrix(Camera& camera) const {
    const YAML::Node node = require({"camera_matrix", "K"});
    const std::vector<double> matrix = numbers(node, "camera_matrix");
    if (matrix.size() != 9 || matrix[3] != 0 || matrix[6] != 0 || matrix[7] != 0 || matrix[8] != 1) {
      refuse(node, MessageCode::camera_file_invalid, "'camera_matrix' is not fx, 0, cx, 0, fy, cy, 0, 0, 1");
    }
    if (matrix[1] != 0) {
      refuse(node, MessageCode::camera_term_unsupported, "skew");
    }
    camera.focal_px = {matrix[0], matrix[4]};
    camera.principal_point_px = {matrix[2], matrix[5]};
  }

  [[nodiscard]] std::optional<LensModel> read_model() const {
    if (const auto flag = find({"fisheye_model", "fisheye"})) {
      const std::string value = folded(flag->Scalar());
      return value == "1" || value == "true" ? LensModel::fisheye : LensModel::pinhole;
    }
    auto node = find({"distortion_model"});
    if (!node) {
      node = find({"camera_model", "lens_model", "model"});
    }
    if (!node) {
      return std::nullopt;
    }
    const std::string name = folded(node->Scalar());
    constexpr std::array kFisheyeNames{"fisheye", "equidistant", "opencvfisheye", "kannalabrandt"};
    constexpr std::array kPinholeNames{"pinhole", "plumbbob", "rationalpolynomial",
                                       "radtan",  "opencv",   "fullopencv"};
    if (std::ranges::find(kFisheyeNames, name) != kFisheyeNames.end()) {
      return LensModel::fisheye;
    }
    if (std::ranges::find(kPinholeNames, name) == kPinholeNames.end()) {
      refuse(*node, MessageCode::camera_term_unsupported, fmt::format("the lens model '{}'", node->Scalar()));
    }
    return LensModel::pinhole;
  }

  /// Required, since a misspelt key must not pass for a perfect lens. Returns the coefficients as given.
  std::vector<double> read_distortion(Camera& camera) const {
    const YAML::Node node =
        require({"distortion_coefficients", "dist_coeffs", "dist_coeff", "distortion", "D"});
    std::vector<double> given = numbers(node, "distortion_coefficients");
    const bool is_fisheye = camera.model == LensModel::fisheye;
    constexpr std::array<std::size_t, 6> kOpenCvCounts{0, 4, 5, 8, 12, 14};
    if (is_fisheye ? given.size() != 4
                   : std::ranges::find(kOpenCvCounts, given.size()) == kOpenCvCounts.end()) {
      refuse(node, MessageCode::camera_term_unsupported,
             fmt::format("{} distortion coefficients", given.size()));
    }
    std::array<double, 14> all{};
    std::ranges::copy(given, all.begin());
    constexpr std::array kFurtherTerms{"s1", "s2", "s3", "s4", "tauX", "tauY"};
    for (std::size_t i = 0; i < kFurtherTerms.size(); ++i) {
      if (all.at(8 + i) != 0) {
        refuse(node, MessageCode::camera_term_unsupported,
               fmt::format("the distortion term {}", kFurtherTerms.at(i)));
      }
    }
    camera.distortion = is_fisheye
                            ? Distortion{.k1 = all[0], .k2 = all[1], .k3 = all[2], .k4 = all[3]}
                            : Distortion{all[0], all[1], all[2], all[3], all[4], all[5], all[6], all[7]};
    return given;
  }

  YAML::Node root_;
  std::string file_name_;
};

std::string matrix_text(std::string_view key, std::size_t rows, const std::vector<double>& values) {
  return fmt::format("{}: !!opencv-matrix\n   rows: {}\n   cols: {}\n   dt: d\n   data: [ {:#} ]\n", key,
                     rows, values.size() / rows, fmt::join(values, ", "));
}

}  // namespace

CameraFile parse_opencv_camera(std::string_view bytes, const std::string& file_name) {
  CameraFile file;
  detail::read_yaml(bytes, file_name, MessageCode::camera_file_invalid,
                    [&](const YAML::Node& root) { file = CameraReader(root, file_name).read(); });
  return file;
}

std::vector<double> opencv_coefficients(const Camera& camera) {
  const Distortion& lens = camera.distortion;
  if (camera.model == LensModel::fisheye) {
    return {lens.k1, lens.k2, lens.k3, lens.k4};
  }
  if (lens.k4 == 0 && lens.k5 == 0 && lens.k6 == 0) {
    return {lens.k1, lens.k2, lens.p1, lens.p2, lens.k3};
  }
  return {lens.k1, lens.k2, lens.p1, lens.p2, lens.k3, lens.k4, lens.k5, lens.k6};
}

std::string opencv_camera_text(const Camera& camera, const std::optional<CornerModel>& corner_model) {
  const std::vector<double> matrix{camera.focal_px.x(),
                                   0,
                                   camera.principal_point_px.x(),
                                   0,
                                   camera.focal_px.y(),
                                   camera.principal_point_px.y(),
                                   0,
                                   0,
                                   1};
  const std::vector<double> coefficients = opencv_coefficients(camera);
  return fmt::format("%YAML:1.0\n---\nimage_width: {}\nimage_height: {}\n{}{}{}{}", camera.size.width,
                     camera.size.height,
                     camera.model == LensModel::fisheye ? "distortion_model: fisheye\n" : "",
                     matrix_text("camera_matrix", 3, matrix),
                     matrix_text("distortion_coefficients", coefficients.size(), coefficients),
                     corner_model ? corner_model_yaml(*corner_model) : "");
}

}  // namespace backsight
