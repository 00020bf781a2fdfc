#pragma once

#include <QImage>

namespace backsight {

/// An image without content whose memory is ready for use. Filling a fresh one page by page takes longer
/// than decoding a photo.
[[nodiscard]] QImage large_image(QSize size, QImage::Format format);

}  // namespace backsight
