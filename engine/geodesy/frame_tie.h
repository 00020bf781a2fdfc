#pragma once

#include <vector>

#include "engine/base/message.h"
#include "engine/base/numbers.h"
#include "engine/geodesy/gps_time.h"
#include "engine/geodesy/local_frame.h"
#include "engine/geodesy/map_datum.h"

namespace backsight {

/// A local frame's place in the ITRF at one time.
struct FrameTie {
  Eigen::Vector3d origin_ecef_m = Eigen::Vector3d::Zero();
  Eigen::Matrix3d ecef_from_local = Eigen::Matrix3d::Identity();
  /// How far above GNSS the map would seem if its heights were of the other type. NaN without a geoid model.
  double other_height_type_m = kUndefined;
  std::vector<Message> messages;  ///< Which transformation and geoid were used, and whether they are rough.

  [[nodiscard]] Eigen::Vector3d to_ecef_m(const Eigen::Vector3d& local_m) const {
    return origin_ecef_m + ecef_from_local * local_m;
  }
  [[nodiscard]] Eigen::Vector3d to_local_m(const Eigen::Vector3d& ecef_m) const {
    return ecef_from_local.transpose() * (ecef_m - origin_ecef_m);
  }
};

/// `frame` is one of `system`. Throws InputError if the map cannot be placed.
[[nodiscard]] FrameTie tie_frame(const std::optional<CoordinateSystem>& system, const LocalFrame& frame,
                                 const MapDatum& datum, GpsTime time);

}  // namespace backsight
