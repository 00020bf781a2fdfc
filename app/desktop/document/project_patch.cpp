#include "app/desktop/document/project_patch.h"

namespace backsight {
ProjectPatch::ProjectPatch(const Project& from, const Project& to) : photo_count_(to.photos.size()) {
  if (Project rest = without_photos(to); rest != without_photos(from)) {
    all_but_photos_ = std::move(rest);
  }
  for (std::size_t index = 0; index < to.photos.size(); ++index) {
    if (index >= from.photos.size() || from.photos[index] != to.photos[index]) {
      photos_.emplace_back(index, to.photos[index]);
    }
  }
}

void ProjectPatch::apply_to(Project& project) const {
  std::vector<Photo> photos = std::move(project.photos);
  if (all_but_photos_) {
    project = *all_but_photos_;
  }
  photos.resize(photo_count_);
  for (const auto& [index, photo] : photos_) {
    photos[index] = photo;
  }
  project.photos = std::move(photos);
}

std::optional<std::size_t> ProjectPatch::only_photo() const {
  return !all_but_photos_ && photos_.size() == 1 ? std::optional(photos_.front().first) : std::nullopt;
}

bool ProjectPatch::supersedes(const ProjectPatch& earlier) const {
  return only_photo()
             ? only_photo() == earlier.only_photo()
             : photos_.empty() && earlier.photos_.empty() && all_but_photos_ && earlier.all_but_photos_;
}

}  // namespace backsight
