#include "engine/resection/unknown.h"

namespace backsight {

Phrase words_for(Unknown unknown) {
  const auto axis_from = [unknown](Unknown along_x) {
    return std::string(1, static_cast<char>('X' + static_cast<int>(unknown) - static_cast<int>(along_x)));
  };
  if (unknown <= Unknown::z) {
    return phrase("the position in {0}", axis_from(Unknown::x));
  }
  if (unknown <= Unknown::rotation_z) {
    return phrase("the rotation about {0}", axis_from(Unknown::rotation_x));
  }
  if (unknown >= Unknown::map_shift_x) {
    return phrase("the map's shift in {0}", axis_from(Unknown::map_shift_x));
  }
  return unknown == Unknown::focal ? phrase("the focal length") : phrase("the distortion k1");
}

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
