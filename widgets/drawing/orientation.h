#pragma once

#include <QImage>
#include <QImageIOHandler>
#include <QTransform>

#include "engine/camera/camera.h"

namespace backsight {

/// How EXIF says a stored image is to be turned for display. Marks and cameras refer to the stored image.
using Orientation = QImageIOHandler::Transformations;

struct StoredImage {
  QImage pixels;
  Orientation orientation;
};

[[nodiscard]] QSizeF upright_size(const ImageSize& stored, Orientation orientation);

/// From stored pixel coordinates to the upright picture, whose top-left corner (not pixel centre) is 0, 0.
[[nodiscard]] QTransform upright_from_pixel(const ImageSize& stored, Orientation orientation);

[[nodiscard]] QImage turned_upright(StoredImage image);

[[nodiscard]] inline QPointF to_qt(const Eigen::Vector2d& point) {
  return {point.x(), point.y()};
}
[[nodiscard]] inline Eigen::Vector2d to_eigen(QPointF point) {
  return {point.x(), point.y()};
}

}  // namespace backsight
