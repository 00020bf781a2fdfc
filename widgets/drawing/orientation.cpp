#include "widgets/drawing/orientation.h"

namespace backsight {

QSizeF upright_size(const ImageSize& stored, Orientation orientation) {
  const QSizeF size(stored.width, stored.height);
  return orientation.testFlag(QImageIOHandler::TransformationRotate90) ? size.transposed() : size;
}

QTransform upright_from_pixel(const ImageSize& stored, Orientation orientation) {
  QTransform transform = QTransform::fromTranslate(0.5, 0.5);
  if (orientation.testFlag(QImageIOHandler::TransformationMirror)) {
    transform *= QTransform(-1, 0, 0, 1, stored.width, 0);
  }
  if (orientation.testFlag(QImageIOHandler::TransformationFlip)) {
    transform *= QTransform(1, 0, 0, -1, 0, stored.height);
  }
  if (orientation.testFlag(QImageIOHandler::TransformationRotate90)) {
    transform *= QTransform(0, 1, -1, 0, stored.height, 0);
  }
  return transform;
}

QImage turned_upright(StoredImage image) {
  image.pixels.mirror(image.orientation.testFlag(QImageIOHandler::TransformationMirror),
                      image.orientation.testFlag(QImageIOHandler::TransformationFlip));
  return image.orientation.testFlag(QImageIOHandler::TransformationRotate90)
             ? image.pixels.transformed(QTransform().rotate(90))
             : image.pixels;
}

}  // namespace backsight
