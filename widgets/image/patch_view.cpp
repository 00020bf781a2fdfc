#include "widgets/image/patch_view.h"

#include <QPainter>

namespace backsight {
namespace {

constexpr float kDifferenceGain = 4;

QImage picture_of(const Patch& patch, const Eigen::ArrayXf& shares) {
  QImage picture(patch.region.width, patch.region.height, QImage::Format_RGB32);
  for (int index = 0; index < shares.size(); ++index) {
    const int grey = std::clamp(qRound(255 * shares[index]), 0, 255);
    picture.setPixel(index % picture.width(), index / picture.width(), qRgb(grey, grey, grey));
  }
  return picture;
}

}  // namespace

PatchView::PatchView(QWidget* parent) : QWidget(parent) {
  setMinimumSize(300, 110);
}

void PatchView::set_patch(const Patch& patch, const std::optional<Junction>& junction) {
  clear();
  if (patch.region.empty()) {
    return;
  }
  const float darkest = patch.intensity.minCoeff();
  const float range = std::max(1e-6F, patch.intensity.maxCoeff() - darkest);
  pictures_ << picture_of(patch, (patch.intensity - darkest) / range);
  if (junction) {
    const Eigen::ArrayXf fitted = junction->intensities(patch);
    pictures_ << picture_of(patch, (fitted - darkest) / range)
              << picture_of(patch, 0.5F + kDifferenceGain * (patch.intensity - fitted) / range);
  }
}

void PatchView::clear() {
  pictures_.clear();
  update();
}

void PatchView::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.fillRect(rect(), palette().base());
  const QStringList titles{tr("Patch"), tr("Fitted model"), tr("Difference × %1").arg(kDifferenceGain)};
  const int side = std::min(width() / 3 - 12, height() - 36);
  for (int index = 0; index < pictures_.size(); ++index) {
    const QRect box(width() * (2 * index + 1) / 6 - side / 2, (height() - side - 20) / 2, side, side);
    painter.drawImage(box, pictures_[index]);
    painter.drawText(QRect(box.left(), box.bottom() + 3, side, 20), Qt::AlignCenter | Qt::TextDontClip,
                     titles[index]);
  }
}

}  // namespace backsight
