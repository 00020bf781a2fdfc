#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <Eigen/Core>

#include "engine/base/message.h"

namespace backsight {

struct PointRecord {
  std::string id;
  Eigen::Vector3d coordinates = Eigen::Vector3d::Zero();
  std::optional<Eigen::Vector3d> sigma;
  int line = 0;
};

struct PointTable {
  std::string file_name;
  std::vector<PointRecord> points;
  std::vector<Message> warnings;
};

/// Reads id,x,y,z[,sx,sy,sz]. Throws InputError with the line; also for an id that stands twice.
[[nodiscard]] PointTable parse_point_table(std::string_view bytes, const std::string& file_name);

}  // namespace backsight
