#include "engine/simulation/board_render.h"

#include <algorithm>

#include <Eigen/Geometry>
#include <opencv2/imgproc.hpp>

#include "engine/base/numbers.h"

namespace backsight {
namespace {

constexpr int kSupersampling = 4;
constexpr double kOffBoard = 1e6;

/// Where each pixel's ray meets the board's plane, with a margin of one pixel.
cv::Mat2d board_coordinates(const Camera& camera, const Pose& pose) {
  cv::Mat2d places(camera.size.height + 2, camera.size.width + 2);
  for (int row = 0; row < places.rows; ++row) {
    for (int column = 0; column < places.cols; ++column) {
      const Eigen::Vector3d direction =
          pose.world_from_camera *
          ray_in_camera(camera, {column - 1, row - 1}).value_or(Eigen::Vector3d::Zero());
      const Eigen::Vector3d point = pose.position_m - direction * pose.position_m.z() / direction.z();
      places(row, column) = direction.z() * pose.position_m.z() < 0 ? cv::Vec2d(point.x(), point.y())
                                                                    : cv::Vec2d(kOffBoard, kOffBoard);
    }
  }
  return places;
}

/// The mean over a sample's width of a square wave from -1 to `squares` - 1, and the share of it on that
/// stretch.
std::pair<double, double> wave_over(double centre, double width, int squares) {
  const double from = std::clamp(centre - width / 2, -1.0, squares - 1.0);
  const double to = std::clamp(centre + width / 2, -1.0, squares - 1.0);
  const auto integral = [](double x) { return std::abs(x - 2 * std::floor(x / 2 + 0.5)); };
  return {(integral(to) - integral(from)) / width, (to - from) / width};
}

void draw_board(cv::Mat1f& fine, const Camera& camera, const BoardView& board) {
  const cv::Mat2d places = board_coordinates(camera, board.pose);
  for (int row = 0; row < fine.rows; ++row) {
    const double v = (row + 0.5) / kSupersampling + 0.5;
    const int top = static_cast<int>(v);
    for (int column = 0; column < fine.cols; ++column) {
      const double u = (column + 0.5) / kSupersampling + 0.5;
      const int left = static_cast<int>(u);
      const cv::Vec2d& corner = places(top, left);
      if (std::abs(corner[0] - board.size.columns / 2.0) > board.size.columns / 2.0 + 2 ||
          std::abs(corner[1] - board.size.rows / 2.0) > board.size.rows / 2.0 + 2) {
        continue;
      }
      const cv::Vec2d across = places(top, left + 1) - corner;
      const cv::Vec2d down = places(top + 1, left) - corner;
      const cv::Vec2d place =
          corner + (u - left) * across +
          (v - top) * (down + (u - left) * (places(top + 1, left + 1) - corner - across - down));
      const auto width = [&](int axis) {
        return std::max(std::abs(across[axis]), std::abs(down[axis])) / kSupersampling;
      };
      const auto [wave_x, share_x] = wave_over(place[0], width(0), board.size.columns + 1);
      const auto [wave_y, share_y] = wave_over(place[1], width(1), board.size.rows + 1);
      fine(row, column) -= static_cast<float>(wave_x * wave_y + share_x * share_y);
    }
  }
}

}  // namespace

std::vector<Eigen::Vector2d> BoardView::true_pixels(const Camera& camera) const {
  std::vector<Eigen::Vector2d> pixels(size.count());
  for (std::size_t index = 0; index < pixels.size(); ++index) {
    const Eigen::Vector2i place = size.place_of(index);
    const auto projection = project(camera, pose.to_camera(Eigen::Vector3d(place.x(), place.y(), 0)));
    pixels[index] = projection ? projection->pixel : Eigen::Vector2d::Constant(kUndefined);
  }
  return pixels;
}

BoardView board_view(const Camera& camera, const BoardSize& size, const Eigen::Vector2d& centre_px,
                     double square_px, double turn_rad, const Eigen::Vector2d& tilt_rad) {
  const Eigen::Vector3d tilt(tilt_rad.x(), tilt_rad.y(), 0);
  const Eigen::Matrix3d camera_from_board = (Eigen::AngleAxisd(turn_rad, Eigen::Vector3d::UnitZ()) *
                                             Eigen::AngleAxisd(tilt.norm(), tilt.normalized()))
                                                .toRotationMatrix();
  const Eigen::Vector3d centre =
      ray_in_camera(camera, centre_px).value_or(Eigen::Vector3d::UnitZ()) * camera.focal_px.x() / square_px;
  return {size,
          {Eigen::Vector3d(size.columns - 1, size.rows - 1, 0) / 2 - camera_from_board.transpose() * centre,
           camera_from_board.transpose()}};
}

cv::Mat1f render_boards(const Camera& camera, std::span<const BoardView> boards, double blur_px) {
  cv::Mat1f fine(kSupersampling * camera.size.height, kSupersampling * camera.size.width, 1.0F);
  for (const BoardView& board : boards) {
    draw_board(fine, camera, board);
  }
  cv::GaussianBlur(fine, fine, {}, kSupersampling * blur_px);
  cv::Mat1f pattern;
  cv::resize(fine, pattern, {camera.size.width, camera.size.height}, 0, 0, cv::INTER_AREA);
  return pattern;
}

cv::Mat1b expose(const cv::Mat1f& pattern, const Exposure& exposure, std::uint64_t seed) {
  cv::Mat1f noise(pattern.size());
  // Neighbouring seeds would start OpenCV's generator alike.
  cv::RNG((seed + 1) * 0x9E3779B97F4A7C15U).fill(noise, cv::RNG::NORMAL, 0, exposure.noise);
  cv::Mat1b image(pattern.size());
  for (int row = 0; row < image.rows; ++row) {
    for (int column = 0; column < image.cols; ++column) {
      const double light =
          1 + exposure.gradient.dot(Eigen::Vector2d(column - image.cols / 2.0, row - image.rows / 2.0));
      image(row, column) = cv::saturate_cast<std::uint8_t>(
          255 *
          (light * (exposure.level + exposure.contrast / 2 * pattern(row, column)) + noise(row, column)));
    }
  }
  return image;
}

}  // namespace backsight
