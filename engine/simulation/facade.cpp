#include "engine/simulation/facade.h"

#include <opencv2/imgproc.hpp>

#include "engine/base/numbers.h"
#include "engine/simulation/convex_solid.h"
#include "engine/simulation/facade_materials.h"

namespace backsight {
namespace {

constexpr double kPlateHalfWidthM = 0.3;
constexpr double kLabelHeightM = 0.36;
constexpr double kLabelPixelsPerM = 200;

struct BuildingPart {
  ConvexSolid solid;
  FacadeMaterial material;
};

std::vector<BuildingPart> building_parts() {
  using enum FacadeMaterial;
  const auto box = [](const Eigen::Vector3d& low, const Eigen::Vector3d& high) {
    return Eigen::AlignedBox3d(low, high);
  };
  return {{{box({-300, -300, -1}, {300, 300, 0})}, paving},
          {{box({-13.5, 0, 0}, {13.5, 12, 11.1})}, plaster},
          {{box({-13.6, -0.1, 3.7}, {13.6, 12, 3.9})}, stone},
          {{box({-13.8, -0.3, 11.1}, {13.8, 12.3, 11.5})}, stone},
          {hipped_roof(box({-13.9, -0.4, 11.5}, {13.9, 12.4, 20}), 0.8), tiles},
          {{box({-4.5, -1.5, 0}, {4.5, 0, 11.1})}, portal},
          {{box({-4.8, -1.8, 11.1}, {4.8, 0, 11.5})}, stone},
          {{box({-2, -1.2, 11.5}, {2, 2.8, 17.5})}, tower},
          {hipped_roof(box({-2.4, -1.6, 17.5}, {2.4, 3.2, 25}), 1.5), copper},
          {{box({-2.6, -2.6, 0}, {2.6, -1.5, 0.18})}, stone},
          {{box({13.5, -7.5, 0}, {19.5, 7.5, 7.4})}, brick},
          {hipped_roof(box({13.2, -7.8, 7.4}, {19.8, 7.8, 12}), 0.8), tiles},
          {{box({-9.5, -12, 0}, {-8.5, -11, 1.7})}, stone},
          {{box({5.5, -12, 0}, {6.5, -11, 1.7})}, stone}};
}

class TownHall {
 public:
  TownHall() {
    for (const FacadeTarget& target : targets_) {
      cv::Mat1b& label = labels_.emplace_back(cvRound(kLabelHeightM * kLabelPixelsPerM),
                                              cvRound(2 * kPlateHalfWidthM * kLabelPixelsPerM), 255);
      const int width_px = cv::getTextSize(target.id, cv::FONT_HERSHEY_SIMPLEX, 1.9, 7, nullptr).width;
      cv::putText(label, target.id, {(label.cols - width_px) / 2 + 3, 60}, cv::FONT_HERSHEY_SIMPLEX, 1.9, 0,
                  7, cv::LINE_AA);
    }
  }

  struct Surface {
    RayHit hit{.distance = kInfinity};
    FacadeMaterial material{};
  };

  [[nodiscard]] Surface first_surface(const Eigen::Vector3d& origin_m,
                                      const Eigen::Vector3d& direction) const {
    Surface nearest;
    for (const BuildingPart& part : parts_) {
      if (const auto hit = intersect(part.solid, origin_m, direction);
          hit && hit->distance < nearest.hit.distance) {
        nearest = {.hit = *hit, .material = part.material};
      }
    }
    return nearest;
  }

  [[nodiscard]] Eigen::Array3d radiance(const Eigen::Vector3d& origin_m,
                                        const Eigen::Vector3d& direction) const {
    const Eigen::Array3d haze(0.66, 0.75, 0.86);
    const auto [hit, material] = first_surface(origin_m, direction);
    if (hit.distance == kInfinity) {
      return haze + std::sqrt(std::max(0.0, direction.z())) * Eigen::Array3d(-0.62, -0.52, -0.2);
    }
    const Eigen::Vector3d point_m = origin_m + hit.distance * direction;
    const Eigen::Vector3d sun = Eigen::Vector3d(-0.5, -0.62, 0.6).normalized();
    const bool is_lit = first_surface(point_m + 1e-6 * hit.normal, sun).hit.distance == kInfinity;
    const Eigen::Array3d light =
        Eigen::Array3d(0.33, 0.37, 0.45) * (1 + 0.3 * hit.normal.z()) +
        Eigen::Array3d(1.05, 1, 0.88) * (is_lit ? std::max(0.0, sun.dot(hit.normal)) : 0);
    const auto plate = plate_reflectance(point_m);
    const Eigen::Array3d colour =
        plate ? Eigen::Array3d::Constant(*plate).eval() : facade_colour(material, point_m, hit.normal);
    const double clarity = std::exp(-square(hit.distance / 220));
    return clarity * colour * light + (1 - clarity) * haze;
  }

 private:
  /// A chequered square with its number underneath.
  [[nodiscard]] std::optional<double> plate_reflectance(const Eigen::Vector3d& point_m) const {
    for (std::size_t i = 0; i < targets_.size(); ++i) {
      const Eigen::Vector3d offset_m = point_m - targets_[i].centre_m;
      const double below_m = -offset_m.z() - kPlateHalfWidthM;
      if (std::abs(offset_m.y()) > 1e-6 || std::abs(offset_m.x()) >= kPlateHalfWidthM ||
          offset_m.z() > kPlateHalfWidthM || below_m >= kLabelHeightM) {
        continue;
      }
      const double whiteness =
          below_m < 0 ? static_cast<double>(offset_m.x() * offset_m.z() > 0)
                      : labels_[i](static_cast<int>(below_m * kLabelPixelsPerM),
                                   static_cast<int>((offset_m.x() + kPlateHalfWidthM) * kLabelPixelsPerM)) /
                            255.0;
      return 0.02 + 0.85 * whiteness;
    }
    return std::nullopt;
  }

  std::vector<BuildingPart> parts_ = building_parts();
  std::vector<FacadeTarget> targets_ = facade_targets();
  std::vector<cv::Mat1b> labels_;
};

}  // namespace

std::vector<FacadeTarget> facade_targets() {
  return {{"P1", {-10.5, 0, 9.7}},   {"P2", {-10.5, 0, 2.1}},  {"P3", {-7.5, 0, 6.2}},
          {"P4", {-1.5, -1.5, 9.6}}, {"P5", {0, -1.2, 13.4}},  {"P6", {4.1, -1.5, 2.2}},
          {"P7", {7.5, 0, 6.1}},     {"P8", {10.5, 0, 9.8}},   {"P9", {16.5, -7.5, 6}},
          {"P10", {16.5, -7.5, 2}},  {"P11", {-9, -12, 1.25}}, {"P12", {6, -12, 1.25}}};
}

bool has_line_of_sight(const Eigen::Vector3d& from_m, const FacadeTarget& target) {
  const Eigen::Vector3d sight_m = target.centre_m - from_m;
  return TownHall().first_surface(from_m, sight_m.normalized()).hit.distance > sight_m.norm() - 1e-6;
}

cv::Mat3b render_facade(const Camera& camera, const Pose& pose, int rays_per_axis) {
  const TownHall hall;
  cv::Mat3b image(camera.size.height, camera.size.width);
  image.forEach([&](cv::Vec3b& rgb, const int* row_and_column) {
    const Eigen::Map<const Eigen::Vector2i> position(row_and_column);
    Eigen::Array3d sum = Eigen::Array3d::Zero();
    const int rays = rays_per_axis * rays_per_axis;
    for (int ray = 0; ray < rays; ++ray) {
      // No two rays share a row or a column, which resolves upright edges finely.
      const int transposed = (ray % rays_per_axis) * rays_per_axis + rays_per_axis - 1 - ray / rays_per_axis;
      const Eigen::Vector2d offset = (Eigen::Array2d(ray, transposed) + 0.5) / rays - 0.5;
      if (const auto direction = ray_in_camera(camera, position.reverse().cast<double>() + offset)) {
        // Averaged after the gamma curve, so that edges lie where the geometry puts them.
        sum += hall.radiance(pose.position_m, pose.world_from_camera * *direction).max(0).min(1).pow(1 / 2.2);
      }
    }
    rgb = cv::Vec3d(sum.x(), sum.y(), sum.z()) * (255.0 / rays);
  });
  return image;
}

}  // namespace backsight
