#include "app/desktop/resection/photo_loader.h"

#include "app/files/photo_file.h"
#include "engine/base/error.h"

namespace backsight {

PhotoLoader::PhotoLoader(QObject* parent) : QObject(parent) {
  full_size_pool_.setMaxThreadCount(1);
  thumbnail_pool_.setMaxThreadCount(1);
}

PhotoLoader::~PhotoLoader() {
  for (QThreadPool* pool : {&full_size_pool_, &thumbnail_pool_}) {
    pool->clear();
    pool->waitForDone();
  }
}

void PhotoLoader::want(const Photo* photo) {
  const Photo next = photo != nullptr ? Photo{.file = photo->file, .size = photo->size} : Photo();
  if (next == std::exchange(wanted_, next)) {
    return;
  }
  ++request_;
  picture_.reset();
  failure_.reset();
  full_size_pool_.clear();
  Q_EMIT changed();  // Lets go of the last picture before the next takes up memory.
  if (next.file.empty()) {
    return;
  }
  full_size_pool_.start([this, next, request = request_] {
    std::shared_ptr<const PhotoPyramid> picture;
    std::optional<Message> failure;
    try {
      picture = std::make_shared<const PhotoPyramid>(read_photo(next));
    } catch (const InputError& error) {
      failure = error.message();
    } catch (const std::exception& error) {
      failure = make_message(MessageCode::photo_unreadable, error.what());
    }
    QMetaObject::invokeMethod(this, [this, request, picture, failure] {
      if (request == request_) {
        picture_ = picture;
        failure_ = failure;
        Q_EMIT changed();
      }
    });
  });
}

void PhotoLoader::want_thumbnail(const Photo& photo, int longest_side_px) {
  if (photo.file.empty() || thumbnail_sides_px_[photo.file] >= longest_side_px) {
    return;
  }
  thumbnail_sides_px_[photo.file] = longest_side_px;
  const auto reduce = [this, own = Photo{.file = photo.file, .size = photo.size}, longest_side_px] {
    try {
      QMetaObject::invokeMethod(
          this, [this, own, longest_side_px, image = read_photo(own, longest_side_px).pixels] {
            if (thumbnail_sides_px_[own.file] == longest_side_px) {
              Q_EMIT thumbnail_ready(own.file, image);
            }
          });
    } catch (const InputError&) {
      return;  // The frustum stays empty, and the photo view says why.
    }
  };
  thumbnail_pool_.start(reduce, longest_side_px);
}

}  // namespace backsight
