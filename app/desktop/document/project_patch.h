#pragma once

#include <vector>

#include "engine/project/project.h"

namespace backsight {

/// What turns one project into another. It holds only the photos that differ, so an undo step stays small.
class ProjectPatch {
 public:
  ProjectPatch(const Project& from, const Project& to);

  void apply_to(Project& project) const;

  /// The photo that it changes, if that is all that it does.
  [[nodiscard]] std::optional<std::size_t> only_photo() const;

  /// Whether it sets all that the earlier one does, and nothing else.
  [[nodiscard]] bool supersedes(const ProjectPatch& earlier) const;

 private:
  std::optional<Project> all_but_photos_;
  std::size_t photo_count_;
  std::vector<std::pair<std::size_t, Photo>> photos_;
};

}  // namespace backsight
