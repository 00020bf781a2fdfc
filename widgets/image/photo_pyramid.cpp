#include "widgets/image/photo_pyramid.h"

#include <bit>
#include <span>

#include <opencv2/imgproc.hpp>

#include "widgets/drawing/large_image.h"

namespace backsight {
namespace {

constexpr int kSmallestLevelPx = 128;
constexpr double kZoomForSquarePixels = 3;

QImage::Format working_format(const QImage& image) {
  if (image.format() == QImage::Format_Grayscale16 || image.format() == QImage::Format_RGBA64) {
    return image.format();  // Deep pixels are shown through toned(), which passes over alpha.
  }
  return image.depth() > 32 ? QImage::Format_RGBX64 : QImage::Format_RGB32;
}

/// Shares the image's pixels.
cv::Mat pixels_of(const QImage& image) {
  const int deep_type = image.depth() == 16 ? CV_16UC1 : CV_16UC4;
  // NOLINTNEXTLINE(cppcoreguidelines-pro-type-const-cast): OpenCV has no read-only matrix.
  auto* const bits = const_cast<uchar*>(image.constBits());
  return {image.height(), image.width(), image.depth() == 32 ? CV_8UC4 : deep_type, bits,
          static_cast<std::size_t>(image.bytesPerLine())};
}

cv::Rect to_cv(const QRect& region) {
  return {region.x(), region.y(), region.width(), region.height()};
}

template <typename Pixel, typename Convert>
void convert_pixels(const cv::Mat& source, std::span<QRgb> target, const Convert& convert) {
  const auto width = static_cast<std::size_t>(source.cols);
  cv::parallel_for_(
      cv::Range(0, source.rows),
      [&](const cv::Range& rows) {
        for (int row = rows.start; row < rows.end; ++row) {
          std::ranges::transform(std::span(source.ptr<Pixel>(row), width),
                                 target.subspan(static_cast<std::size_t>(row) * width).begin(), convert);
        }
      },
      8);
}

}  // namespace

PhotoPyramid::PhotoPyramid(StoredImage image)
    : stored_size_{.width = image.pixels.width(), .height = image.pixels.height()},
      orientation_(image.orientation) {
  image.pixels.convertTo(working_format(image.pixels));
  image.pixels.setDevicePixelRatio(1);
  levels_.push_back(turned_upright(std::move(image)));
  while (std::min(levels_.back().width(), levels_.back().height()) >= 2 * kSmallestLevelPx) {
    const QImage& fine = levels_.back();
    QImage coarse = large_image({fine.width() / 2, fine.height() / 2}, fine.format());
    cv::Mat target = pixels_of(coarse);
    cv::resize(pixels_of(fine)(cv::Rect({}, target.size() * 2)), target, target.size(), 0, 0, cv::INTER_AREA);
    levels_.push_back(std::move(coarse));
  }
  if (levels_.front().depth() != 32) {
    // Sensors often fill only 10 to 14 of the 16 bits, and would show as black.
    const cv::Mat& sample = pixels_of(levels_[std::min<std::size_t>(2, levels_.size() - 1)]);
    cv::Mat green;
    cv::extractChannel(sample, green, sample.channels() / 4);
    white_level_ = static_cast<int>(std::bit_ceil(
                       std::max(256U, 1 + static_cast<unsigned>(cv::norm(green, cv::NORM_INF))))) -
                   1;
  }
}

void PhotoPyramid::paint(QPainter& painter, const QRectF& area, const QTransform& view_from_upright,
                         const ToneCurve& tone) const {
  const double device_zoom = view_from_upright.m11() * painter.device()->devicePixelRatio();
  const int depth = std::clamp(qRound(-std::log2(device_zoom)), 0, static_cast<int>(levels_.size()) - 1);
  const QImage& level = levels_[static_cast<std::size_t>(depth)];
  const QTransform view_from_level =
      QTransform::fromScale(std::ldexp(1, depth), std::ldexp(1, depth)) * view_from_upright;
  const QRect region =
      view_from_level.inverted().mapRect(area).toAlignedRect().adjusted(-1, -1, 1, 1) & level.rect();
  if (region.isEmpty()) {
    return;
  }
  painter.save();
  painter.setRenderHint(QPainter::Antialiasing, false);
  painter.setRenderHint(QPainter::SmoothPixmapTransform, view_from_upright.m11() < kZoomForSquarePixels);
  if (level.depth() == 32 && tone == ToneCurve{}) {
    painter.drawImage(view_from_level.mapRect(QRectF(region)), level, region);
  } else {
    painter.drawImage(view_from_level.mapRect(QRectF(region)), toned(level, region, tone));
  }
  painter.restore();
}

QImage PhotoPyramid::toned(const QImage& level, const QRect& region, const ToneCurve& tone) const {
  if (tone_table_.empty() || tone != tabled_tone_) {
    tabled_tone_ = tone;
    tone_table_.resize(level.depth() == 32 ? 256 : 65536);
    // Brightness is a gamma, which opens the shadows without burning out the lights.
    for (double value = 0; std::uint8_t& shown : tone_table_) {
      const double brightened = std::pow(value++ / white_level_, std::pow(4, -tone.brightness));
      shown = cv::saturate_cast<std::uint8_t>(255 * (0.5 + (brightened - 0.5) * std::pow(6, tone.contrast)));
    }
  }
  const cv::Mat source = pixels_of(level)(to_cv(region));
  toned_pixels_.resize(std::max(toned_pixels_.size(), source.total()));
  const std::span table(tone_table_);
  if (level.depth() == 32) {
    convert_pixels<QRgb>(source, toned_pixels_, [table](QRgb pixel) {
      return qRgb(table[(pixel >> 16U) & 0xFFU], table[(pixel >> 8U) & 0xFFU], table[pixel & 0xFFU]);
    });
  } else if (level.depth() == 16) {
    convert_pixels<std::uint16_t>(source, toned_pixels_, [table](std::uint16_t grey) {
      return qRgb(table[grey], table[grey], table[grey]);
    });
  } else {
    convert_pixels<QRgba64>(source, toned_pixels_, [table](QRgba64 pixel) {
      return qRgb(table[pixel.red()], table[pixel.green()], table[pixel.blue()]);
    });
  }
  return {reinterpret_cast<const uchar*>(toned_pixels_.data()), region.width(), region.height(),
          QImage::Format_RGB32};
}

PhotoPatch PhotoPyramid::patch_around(const Eigen::Vector2d& pixel, double reach_px) const {
  const QTransform upright = upright_from_pixel(stored_size_, orientation_);
  const QRect region = QRectF(upright.map(to_qt(pixel)), QSizeF(1, 1))
                           .adjusted(-reach_px, -reach_px, reach_px, reach_px)
                           .toAlignedRect() &
                       levels_.front().rect();
  PhotoPatch patch{pixels_of(levels_.front())(to_cv(region)),
                   upright * QTransform::fromTranslate(-region.x() - 0.5, -region.y() - 0.5)};
  if (patch.grey.channels() > 1 && !region.isEmpty()) {
    cv::cvtColor(patch.grey, patch.grey,
                 patch.grey.depth() == CV_8U ? cv::COLOR_BGRA2GRAY : cv::COLOR_RGBA2GRAY);
  }
  return patch;
}

}  // namespace backsight
