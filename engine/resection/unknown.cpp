#include "engine/resection/unknown.h"

namespace backsight {

std::vector<Unknown> camera_unknowns(const ResectionOptions& options) {
  std::vector<Unknown> unknowns{Unknown::x, Unknown::y, Unknown::z};
  if (options.pose_model == PoseModel::full) {
    unknowns.push_back(Unknown::rotation_x);
    unknowns.push_back(Unknown::rotation_y);
  }
  unknowns.push_back(Unknown::rotation_z);
  if (options.refine != LensRefinement::none) {
    unknowns.push_back(Unknown::focal);
  }
  if (options.refine == LensRefinement::focal_and_k1) {
    unknowns.push_back(Unknown::k1);
  }
  return unknowns;
}

std::size_t minimum_marks(const ResectionOptions& options) {
  return (camera_unknowns(options).size() + 1) / 2;
}

}  // namespace backsight
