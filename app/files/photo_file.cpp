#include "app/files/photo_file.h"

#include <QFile>
#include <QImageReader>
#include <array>
#include <span>

#include <exiv2/exiv2.hpp>
#include <fmt/format.h>

#include "engine/base/error.h"
#include "widgets/drawing/large_image.h"
#include "widgets/text/numbers.h"

namespace backsight {
namespace {

[[noreturn]] void refuse_photo(const std::filesystem::path& file, const Phrase& reason) {
  throw InputError(make_message(MessageCode::photo_unreadable, reason).at({.file = file.string()}));
}

/// A file that tells how much of it was read, and fails once its job is cancelled.
class WatchedFile : public QFile {
 public:
  WatchedFile(const std::filesystem::path& file, Progress* progress) : QFile(file), progress_(progress) {}

 protected:
  qint64 readData(char* data, qint64 most_bytes) override {
    if (progress_ != nullptr) {
      try {
        progress_->report(static_cast<std::size_t>(std::min(bytes_read_, size_)),
                          static_cast<std::size_t>(size_));
      } catch (const Cancelled&) {
        return -1;  // The decoders are C, which no exception may pass through.
      }
    }
    const qint64 count = QFile::readData(data, most_bytes);
    bytes_read_ += std::max<qint64>(0, count);
    return count;
  }

 private:
  Progress* progress_;
  qint64 size_ = size();
  qint64 bytes_read_ = 0;
};

/// Opens by content, since extensions are often wrong.
class PhotoReader {
 public:
  explicit PhotoReader(const std::filesystem::path& file, Progress* progress = nullptr)
      : file_(file, progress), reader_(&file_) {
    reader_.setDecideFormatFromContent(true);
    reader_.setAutoTransform(false);
    QImageReader::setAllocationLimit(8 * kMostPhotoMegapixels);
  }

  QImageReader* operator->() { return &reader_; }

 private:
  WatchedFile file_;
  QImageReader reader_;
};

class ExifTags {
 public:
  explicit ExifTags(const std::filesystem::path& file) {
    Exiv2::LogMsg::setLevel(Exiv2::LogMsg::mute);
    try {
      // An absolute path, or Exiv2 would take a name such as "-" or "http://..." for something else.
      const auto image = Exiv2::ImageFactory::open(std::filesystem::absolute(file).string(), false);
      image->readMetadata();
      tags_ = image->exifData();
    } catch (const std::exception&) {
      tags_.clear();  // The photo is usable without.
    }
  }

  [[nodiscard]] double number(const std::string& key) const {
    const auto tag = tags_.findKey(Exiv2::ExifKey(key));
    return tag == tags_.end() || tag->count() == 0 ? 0 : tag->toFloat();
  }

  [[nodiscard]] std::string text(const std::string& key) const {
    const auto tag = tags_.findKey(Exiv2::ExifKey(key));
    return tag == tags_.end() ? "" : QString::fromUtf8(tag->toString().c_str()).simplified().toStdString();
  }

 private:
  Exiv2::ExifData tags_;
};

/// 0 if the tags do not tell.
double exif_focal_px(const ExifTags& tags, const ImageSize& size) {
  if (const double equivalent_mm = tags.number("Exif.Photo.FocalLengthIn35mmFilm"); equivalent_mm > 0) {
    return equivalent_mm * std::hypot(size.width, size.height) / std::hypot(36, 24);
  }
  const double unit = tags.number("Exif.Photo.FocalPlaneResolutionUnit");
  const double unit_mm = unit == 3 || unit == 4 ? std::pow(10, 4 - unit) : 25.4;
  // The resolution refers to the size that the camera wrote, and the photo may have been reduced since.
  const double written_px =
      std::max(tags.number("Exif.Photo.PixelXDimension"), tags.number("Exif.Photo.PixelYDimension"));
  const double reduction = written_px > 0 ? std::max(size.width, size.height) / written_px : 1;
  return tags.number("Exif.Photo.FocalLength") * tags.number("Exif.Photo.FocalPlaneXResolution") / unit_mm *
         reduction;
}

/// Qt reads the orientation of JPEG and TIFF only.
QImageIOHandler::Transformations exif_orientation(const ExifTags& tags) {
  using enum QImageIOHandler::Transformation;
  constexpr std::array kByTag{TransformationNone,
                              TransformationMirror,
                              TransformationRotate180,
                              TransformationFlip,
                              TransformationFlipAndRotate90,
                              TransformationRotate90,
                              TransformationMirrorAndRotate90,
                              TransformationRotate270};
  const double tag = tags.number("Exif.Image.Orientation");
  return tag >= 1 && tag <= 8 ? kByTag.at(static_cast<std::size_t>(tag) - 1) : TransformationNone;
}

StoredImage decode(const Photo& photo, std::optional<int> longest_side_px, Progress* progress) {
  const ImageSize size = photo_size(photo.file);
  if (photo.size && *photo.size != size) {
    throw InputError(make_message(MessageCode::photo_size_differs, size.width, size.height, photo.size->width,
                                  photo.size->height)
                         .at({.file = photo.file.string()}));
  }
  PhotoReader reader(photo.file, progress);
  StoredImage image{.orientation = reader->supportsOption(QImageIOHandler::ImageTransformation)
                                       ? reader->transformation()
                                       : exif_orientation(ExifTags(photo.file))};
  if (longest_side_px && std::max(size.width, size.height) > *longest_side_px) {
    reader->setScaledSize(
        reader->size().scaled(*longest_side_px, *longest_side_px, Qt::KeepAspectRatio).expandedTo({1, 1}));
  } else {
    image.pixels = large_image(reader->size(), reader->imageFormat());  // The decoder fills it in place.
  }
  const bool is_read = reader->read(&image.pixels);
  if (progress != nullptr) {
    progress->report(1, 1);  // A cancelled JPEG still decodes, with its rest grey.
  }
  if (!is_read) {
    refuse_photo(photo.file, phrase("{0}", reader->errorString().toStdString()));
  }
  return image;
}

}  // namespace

bool is_photo_file(const std::filesystem::path& file) {
  const QByteArray format = PhotoReader(file)->format();
  return format == "jpeg" || format == "png" || format == "tiff" || format == "bmp" || format == "webp" ||
         format == "pgm" || format == "ppm";
}

ImageSize photo_size(const std::filesystem::path& file) {
  if (std::error_code error; !std::filesystem::is_regular_file(file, error)) {
    refuse_photo(file, error ? phrase("{0}", error.message()) : phrase("it is not a file"));
  }
  const QSize size = is_photo_file(file) ? PhotoReader(file)->size() : QSize();
  if (size.isEmpty()) {
    refuse_photo(file, phrase("it is not a JPEG, PNG or TIFF image"));
  }
  if (1e-6 * size.width() * size.height() > kMostPhotoMegapixels) {
    refuse_photo(file, phrase("it has more than {0} megapixels", kMostPhotoMegapixels));
  }
  return {.width = size.width(), .height = size.height()};
}

NamedCamera nominal_camera_of(const std::filesystem::path& file) {
  const ImageSize size = photo_size(file);
  const double long_side_px = std::max(size.width, size.height);
  const ExifTags tags(file);
  const double focal_px = exif_focal_px(tags, size);
  const bool is_plausible = focal_px > 0.1 * long_side_px && focal_px < 100 * long_side_px;
  const std::string model = tags.text("Exif.Image.Model");
  return {.name = fmt::format("{} {} x {}", model.empty() ? "Camera" : model, size.width, size.height),
          .camera = nominal_camera(size, is_plausible ? focal_px : long_side_px),
          .origin = is_plausible ? CameraOrigin::exif : CameraOrigin::guess};
}

StoredImage read_photo(const Photo& photo, std::optional<int> longest_side_px) {
  return decode(photo, longest_side_px, nullptr);
}

StoredImage read_photo(const Photo& photo, Progress& progress) {
  return decode(photo, std::nullopt, &progress);
}

std::optional<GpsTime> gnss_time_of(const Project& project, const Photo& photo) {
  if (photo.gnss_time || photo.file.empty()) {
    return photo.gnss_time;
  }
  const ExifTags tags(photo.file);
  std::string text = tags.text("Exif.Photo.DateTimeOriginal");
  std::ranges::replace(std::span(text).first(std::min<std::size_t>(10, text.size())), ':', '-');
  const std::string fraction = tags.text("Exif.Photo.SubSecTimeOriginal");
  const auto reading = parse_iso_time(fraction.empty() ? text : text + '.' + fraction);
  return reading ? std::optional(*reading + project.integration.clock_offset_s) : std::nullopt;
}

}  // namespace backsight
