#pragma once

#include <vector>

#include "app/report/report.h"
#include "widgets/text/photo_state.h"

namespace backsight::report {

/// Everything about one photo: verdict, pose, annotated picture, plan, marks and check points.
void add_photo_chapter(std::vector<Block>& blocks, const PhotoState& state);

/// The same without heading, verdict and problems. The state must have a pose.
void add_pose_sections(std::vector<Block>& blocks, const PhotoState& state);

}  // namespace backsight::report
