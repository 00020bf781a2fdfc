#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include <Eigen/Core>

#include "engine/base/message.h"
#include "engine/camera/camera.h"
#include "engine/camera/pose.h"

namespace backsight {

struct MapFeature {
  std::string id;
  Eigen::Vector3d position_m = Eigen::Vector3d::Zero();
};

/// Landmarks look alike: a detection may be any of those that have its features.
struct MapLandmark {
  std::string id;
  std::vector<MapFeature> features;

  [[nodiscard]] Eigen::Vector3d centre_m() const {
    Eigen::Vector3d sum_m = Eigen::Vector3d::Zero();
    for (const MapFeature& feature : features) {
      sum_m += feature.position_m;
    }
    return sum_m / features.size();
  }
};

struct DetectedFeature {
  std::string id;
  Eigen::Vector2d pixel = Eigen::Vector2d::Zero();
  std::optional<double> sigma_px;
};

struct Detection {
  std::string id;
  std::vector<DetectedFeature> features;
};

struct Frame {
  std::int64_t epoch = 0;
  std::vector<Detection> detections;
  std::filesystem::path image;  ///< If there is one.
};

struct Sequence {
  Camera camera;
  std::vector<MapLandmark> map;
  std::vector<Frame> frames;  ///< One for each epoch, also for those without a detection.
  Pose start;                 ///< The prediction for the first.
  std::vector<Message> warnings;
};

}  // namespace backsight
