#include "engine/corners/grey_pyramid.h"

#include <algorithm>

#include <Eigen/LU>
#include <opencv2/imgproc.hpp>

#include "engine/base/numbers.h"

namespace backsight {
namespace {

constexpr int kSmallestLevelSide = 24;
constexpr int kRingSamples = 24;
constexpr double kRingRadius = 3.5;  // In pixels of the level.
constexpr double kLeastRingSymmetry = 0.75;
constexpr float kLeastSaddleShare = 0.004F;  // Of the image's range of intensities.

std::optional<JunctionCandidate> examine_ring(const GreyPyramid& pyramid, int level,
                                              const Eigen::Vector2d& pixel) {
  constexpr int kHalf = kRingSamples / 2;
  const auto direction_at = [](double step) {
    return Eigen::Vector2d(std::cos(step * kPi / kHalf), std::sin(step * kPi / kHalf));
  };
  static const Eigen::Matrix<double, 2, kHalf> kDirections = Eigen::Matrix<double, 2, kHalf>::NullaryExpr(
      [&](Eigen::Index axis, Eigen::Index step) { return direction_at(static_cast<double>(step))[axis]; });
  Eigen::Array<double, kHalf, 1> even;
  double odd_energy = 0;
  for (int step = 0; step < kHalf; ++step) {
    const Eigen::Vector2d offset = std::ldexp(kRingRadius, level) * kDirections.col(step);
    const double ahead = pyramid.sample(level, pixel + offset);
    const double behind = pyramid.sample(level, pixel - offset);
    even[step] = (ahead + behind) / 2;
    odd_energy += square((ahead - behind) / 2);
  }
  const double even_energy = (even - even.mean()).square().sum();
  if (even_energy <= kLeastRingSymmetry * (even_energy + odd_energy)) {
    return std::nullopt;
  }
  even -= (even.maxCoeff() + even.minCoeff()) / 2;
  JunctionCandidate candidate{.pixel = pixel};
  int crossings = 0;
  for (int step = 0; step < kHalf; ++step) {
    const double next = even[(step + 1) % kHalf];
    if ((even[step] < 0) != (next < 0) && ++crossings <= 2) {
      candidate.edges.col(crossings - 1) = direction_at(step + even[step] / (even[step] - next));
      candidate.contrast = std::copysign(2 * even.maxCoeff(), even[step]);
    }
  }
  return crossings == 2 ? std::optional(candidate) : std::nullopt;
}

/// Minus the determinant of the Hessian, which is large at saddles.
cv::Mat1f saddle_response(const cv::Mat1f& image) {
  using Row = Eigen::Map<const Eigen::ArrayXf>;
  cv::Mat1f response(image.size(), 0.0F);
  const Eigen::Index inner = image.cols - 2;
  for (int row = 1; row + 1 < image.rows; ++row) {
    const Row above(image[row - 1], image.cols);
    const Row middle(image[row], image.cols);
    const Row below(image[row + 1], image.cols);
    Eigen::Map<Eigen::ArrayXf>(&response(row, 1), inner) =
        (0.25F * (above.head(inner) - above.tail(inner) - below.head(inner) + below.tail(inner))).square() -
        (middle.head(inner) + middle.tail(inner) - 2 * middle.segment(1, inner)) *
            (above.segment(1, inner) + below.segment(1, inner) - 2 * middle.segment(1, inner));
  }
  return response;
}

/// From a pixel to the saddle beside it, by Newton's step.
Eigen::Vector2d saddle_offset(const cv::Mat1f& image, int column, int row) {
  const auto at = [&](int right, int down) { return static_cast<double>(image(row + down, column + right)); };
  const double mixed = (at(1, 1) - at(1, -1) - at(-1, 1) + at(-1, -1)) / 4;
  const Eigen::Matrix2d hessian{{at(1, 0) + at(-1, 0) - 2 * at(0, 0), mixed},
                                {mixed, at(0, 1) + at(0, -1) - 2 * at(0, 0)}};
  return -hessian.inverse() * Eigen::Vector2d(at(1, 0) - at(-1, 0), at(0, 1) - at(0, -1)) / 2;
}

}  // namespace

GreyPyramid::GreyPyramid(const cv::Mat& grey) : levels_(1) {
  cv::Mat1f sharp;
  grey.convertTo(sharp, CV_32F, grey.depth() == CV_8U ? 1.0 / 255 : 1.0 / 65535);
  cv::GaussianBlur(sharp, levels_[0], {5, 5}, 1.0);
  while (std::min(levels_.back().rows, levels_.back().cols) >= 2 * kSmallestLevelSide) {
    cv::Mat1f coarse;
    cv::pyrDown(levels_.back(), coarse);
    levels_.push_back(coarse);
  }
}

bool GreyPyramid::contains(const Eigen::Vector2d& pixel, double margin_px) const {
  return pixel.x() >= margin_px && pixel.y() >= margin_px && pixel.x() <= level(0).cols - 1 - margin_px &&
         pixel.y() <= level(0).rows - 1 - margin_px;
}

int GreyPyramid::level_for(double length_px, double span) const {
  return std::clamp(static_cast<int>(std::log2(std::max(1.0, length_px / span))), 0, levels() - 1);
}

double GreyPyramid::sample(int index, const Eigen::Vector2d& pixel) const {
  const cv::Mat1f& image = level(index);
  const double scale = 1.0 / (1U << static_cast<unsigned>(index));
  const double u = std::clamp(pixel.x() * scale, 0.0, image.cols - 1.001);
  const double v = std::clamp(pixel.y() * scale, 0.0, image.rows - 1.001);
  const int column = static_cast<int>(u);
  const int row = static_cast<int>(v);
  const auto along = [&](int own) {
    return image(own, column) + (u - column) * (image(own, column + 1) - image(own, column));
  };
  return along(row) + (v - row) * (along(row + 1) - along(row));
}

std::vector<JunctionCandidate> junction_candidates(const GreyPyramid& pyramid, int level) {
  const cv::Mat1f& image = pyramid.level(level);
  if (std::min(image.rows, image.cols) < 8) {
    return {};
  }
  const cv::Mat1f response = saddle_response(image);
  cv::Mat1f peaks;
  cv::dilate(response, peaks, cv::Mat::ones(5, 5, CV_8U));
  double darkest = 0;
  double lightest = 0;
  cv::minMaxLoc(pyramid.level(pyramid.levels() / 2), &darkest, &lightest);
  const double threshold = 1e-14 + square(kLeastSaddleShare * (lightest - darkest));

  std::vector<JunctionCandidate> candidates;
  for (int row = 2; row + 2 < image.rows; ++row) {
    for (int column = 2; column + 2 < image.cols; ++column) {
      if (response(row, column) <= threshold || response(row, column) < peaks(row, column)) {
        continue;
      }
      const Eigen::Vector2d offset = saddle_offset(image, column, row);
      if (const auto candidate =
              offset.norm() < 1.5
                  ? examine_ring(pyramid, level,
                                 std::ldexp(1, level) * (Eigen::Vector2d(column, row) + offset))
                  : std::nullopt) {
        candidates.push_back(*candidate);
      }
    }
  }
  std::ranges::sort(candidates, std::greater{},
                    [](const JunctionCandidate& candidate) { return std::abs(candidate.contrast); });
  return candidates;
}

}  // namespace backsight
