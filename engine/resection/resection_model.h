#pragma once

#include <optional>
#include <span>
#include <vector>

#include "engine/adjustment/adjustment_model.h"
#include "engine/camera/camera.h"
#include "engine/camera/pose.h"
#include "engine/resection/resection_options.h"
#include "engine/resection/sighting.h"
#include "engine/resection/unknown.h"

namespace backsight {

/// The collinearity equations: one block for each sighting, in their order, then the prior of the map's
/// common shift if there is one.
///
/// Method II's landmark unknowns are not in the state. Each belongs to one block, so it is solved for inside
/// that block at the given pose. This is exact, and keeps the cost linear in the marks.
class ResectionModel final : public AdjustmentModel {
 public:
  ResectionModel(Camera camera, std::vector<Sighting> sightings, ResectionOptions options);

  void linearise(const Eigen::VectorXd& state, std::vector<ObservationBlock>& blocks) const override;
  [[nodiscard]] Eigen::VectorXd moved(const Eigen::VectorXd& state,
                                      const Eigen::VectorXd& step) const override;

  /// Of the camera only the focal length and k1 are taken.
  [[nodiscard]] static Eigen::VectorXd state_of(const Pose& pose, const Camera& camera);
  [[nodiscard]] static Pose pose_at(const Eigen::VectorXd& state);
  [[nodiscard]] Camera camera_at(const Eigen::VectorXd& state) const;

  /// Method II's estimate of a landmark whose mark has this weight. Method I leaves it as given.
  [[nodiscard]] Eigen::Vector3d landmark_at(const Eigen::VectorXd& state, std::size_t sighting,
                                            const BlockVector& weight) const;

  [[nodiscard]] const Camera& camera() const { return camera_; }
  [[nodiscard]] std::span<const Sighting> sightings() const { return sightings_; }
  [[nodiscard]] const ResectionOptions& options() const { return options_; }
  [[nodiscard]] std::span<const Unknown> unknowns() const { return unknowns_; }

 private:
  Camera camera_;
  std::vector<Sighting> sightings_;
  ResectionOptions options_;
  std::vector<Unknown> unknowns_;
};

}  // namespace backsight
