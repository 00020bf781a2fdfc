#include "engine/resection/resection_model.h"

#include <utility>

#include <Eigen/Geometry>
#include <Eigen/LU>

#include "engine/base/numbers.h"

namespace backsight {
namespace {

// The state: position, quaternion (x, y, z, w), fx, k1, the map's common shift.
constexpr Eigen::Index kQuaternionAt = 3;
constexpr Eigen::Index kFocalAt = 7;
constexpr Eigen::Index kK1At = 8;
constexpr Eigen::Index kMapShiftAt = 9;
constexpr Eigen::Index kStateSize = 12;

constexpr int kUnknownKinds = static_cast<int>(names_of(Unknown{}).size());
constexpr int kMaxLandmarkSteps = 30;

constexpr Eigen::Index column_of(Unknown unknown) {
  return static_cast<Eigen::Index>(unknown);
}

struct View {
  Camera camera;
  Pose pose;
  Eigen::Vector3d map_shift_m;
};

struct LinearisedMark {
  Eigen::Vector3d landmark_m;  ///< Where it was linearised.
  Projection projection;
  Eigen::Matrix<double, 2, 3> pixel_by_landmark;
  Eigen::Vector2d residual;  ///< Against the landmark as given, to first order.
  Eigen::Matrix2d covariance;
};

[[gnu::always_inline]] inline std::optional<LinearisedMark> linearise_at(
    const View& view, const Sighting& sighting, const Eigen::Vector3d& correction_m) {
  const Eigen::Vector3d landmark_m = sighting.landmark_m + view.map_shift_m + correction_m;
  const auto projection = project(view.camera, view.pose.to_camera(landmark_m));
  if (!projection) {
    return std::nullopt;
  }
  const Eigen::Matrix<double, 2, 3> by_landmark =
      projection->pixel_by_point * view.pose.world_from_camera.transpose();
  const Eigen::Matrix<double, 2, 3> map_error = by_landmark * sighting.landmark_sigma_m.asDiagonal();
  return LinearisedMark{.landmark_m = landmark_m,
                        .projection = *projection,
                        .pixel_by_landmark = by_landmark,
                        .residual = sighting.pixel - projection->pixel + by_landmark * correction_m,
                        .covariance = square(sighting.pixel_sigma) * Eigen::Matrix2d::Identity() +
                                      map_error * map_error.transpose()};
}

/// The share of a residual that least squares gives to the landmark.
Eigen::Vector3d landmark_correction_m(const LinearisedMark& mark, const Sighting& sighting,
                                      const Eigen::Vector2d& weight) {
  const Eigen::Vector2d root = weight.cwiseSqrt();
  return sighting.landmark_sigma_m.cwiseAbs2().cwiseProduct(
      mark.pixel_by_landmark.transpose() *
      root.cwiseProduct(mark.covariance.inverse() * root.cwiseProduct(mark.residual)));
}

std::optional<LinearisedMark> linearise_mark(const View& view, const Sighting& sighting, MapErrors method) {
  Eigen::Vector3d correction_m = Eigen::Vector3d::Zero();
  auto mark = linearise_at(view, sighting, correction_m);
  for (int step = 0; method == MapErrors::estimate && mark && step < kMaxLandmarkSteps; ++step) {
    const Eigen::Vector3d next_m = landmark_correction_m(*mark, sighting, Eigen::Vector2d::Ones());
    if ((next_m - correction_m).norm() <= 1e-10 * sighting.landmark_sigma_m.norm()) {
      break;
    }
    correction_m = next_m;
    mark = linearise_at(view, sighting, correction_m);
  }
  return mark;
}

/// One column for every kind of unknown.
Eigen::Matrix<double, 2, kUnknownKinds> full_jacobian(const View& view, const LinearisedMark& mark) {
  const Eigen::Vector3d sight_m = mark.landmark_m - view.pose.position_m;
  Eigen::Matrix<double, 2, kUnknownKinds> jacobian;
  jacobian.middleCols<3>(column_of(Unknown::x)) = -mark.pixel_by_landmark;
  jacobian.middleCols<3>(column_of(Unknown::rotation_x)) = mark.pixel_by_landmark.rowwise().cross(sight_m);
  jacobian.col(column_of(Unknown::focal)) =
      (mark.projection.pixel - view.camera.principal_point_px) / view.camera.focal_px.x();
  jacobian.col(column_of(Unknown::k1)) = mark.projection.pixel_by_k1;
  jacobian.middleCols<3>(column_of(Unknown::map_shift_x)) = mark.pixel_by_landmark;
  return jacobian;
}

View view_at(const ResectionModel& model, const Eigen::VectorXd& state) {
  return {.camera = model.camera_at(state),
          .pose = ResectionModel::pose_at(state),
          .map_shift_m = state.segment<3>(kMapShiftAt)};
}

}  // namespace

ResectionModel::ResectionModel(Camera camera, std::vector<Sighting> sightings, ResectionOptions options)
    : camera_(std::move(camera)),
      sightings_(std::move(sightings)),
      options_(std::move(options)),
      unknowns_(camera_unknowns(options_)) {
  if (options_.map_common_sigma_m > 0) {
    for (const Unknown shift : {Unknown::map_shift_x, Unknown::map_shift_y, Unknown::map_shift_z}) {
      unknowns_.push_back(shift);
    }
  }
}

void ResectionModel::linearise(const Eigen::VectorXd& state, std::vector<ObservationBlock>& blocks) const {
  const View view = view_at(*this, state);
  const bool has_prior = options_.map_common_sigma_m > 0;
  const Eigen::Index columns = std::ssize(unknowns_);
  blocks.resize(sightings_.size() + (has_prior ? 1 : 0));
  for (std::size_t i = 0; i < sightings_.size(); ++i) {
    ObservationBlock& block = blocks[i];
    const auto mark = view.camera.focal_px.x() > 0 ? linearise_mark(view, sightings_[i], options_.map_errors)
                                                   : std::nullopt;
    if (!mark) {
      block = {.residual = Eigen::Vector2d::Constant(kUndefined),
               .jacobian = Eigen::MatrixXd::Zero(2, columns),
               .covariance = Eigen::Matrix2d::Identity()};
      continue;
    }
    block.residual = mark->residual;
    block.covariance = mark->covariance;
    block.jacobian.resize(2, columns);
    const auto jacobian = full_jacobian(view, *mark);
    for (Eigen::Index column = 0; const Unknown unknown : unknowns_) {
      block.jacobian.block<2, 1>(0, column++) = jacobian.col(column_of(unknown));
    }
  }
  if (has_prior) {
    blocks.back() = {.residual = -view.map_shift_m,
                     .jacobian = Eigen::MatrixXd::Identity(columns, columns).bottomRows(3),
                     .covariance = square(options_.map_common_sigma_m) * Eigen::Matrix3d::Identity(),
                     .is_prior = true};
  }
}

Eigen::VectorXd ResectionModel::moved(const Eigen::VectorXd& state, const Eigen::VectorXd& step) const {
  Eigen::Vector<double, kUnknownKinds> change = Eigen::Vector<double, kUnknownKinds>::Zero();
  for (Eigen::Index row = 0; const Unknown unknown : unknowns_) {
    change[column_of(unknown)] = step[row++];
  }
  const Eigen::Vector3d half_turn = change.segment<3>(column_of(Unknown::rotation_x)) / 2;
  const Eigen::Quaterniond turn(1, half_turn.x(), half_turn.y(), half_turn.z());
  Eigen::VectorXd next = state;
  next.head<3>() += change.head<3>();
  next.segment<4>(kQuaternionAt) =
      (turn * Eigen::Quaterniond(state.segment<4>(kQuaternionAt))).normalized().coeffs();
  next[kFocalAt] += change[column_of(Unknown::focal)];
  next[kK1At] += change[column_of(Unknown::k1)];
  next.segment<3>(kMapShiftAt) += change.segment<3>(column_of(Unknown::map_shift_x));
  return next;
}

Eigen::VectorXd ResectionModel::state_of(const Pose& pose, const Camera& camera) {
  Eigen::VectorXd state = Eigen::VectorXd::Zero(kStateSize);
  state.head<3>() = pose.position_m;
  state.segment<4>(kQuaternionAt) = Eigen::Quaterniond(pose.world_from_camera).normalized().coeffs();
  state[kFocalAt] = camera.focal_px.x();
  state[kK1At] = camera.distortion.k1;
  return state;
}

Pose ResectionModel::pose_at(const Eigen::VectorXd& state) {
  return {.position_m = state.head<3>(),
          .world_from_camera = Eigen::Quaterniond(state.segment<4>(kQuaternionAt)).toRotationMatrix()};
}

Camera ResectionModel::camera_at(const Eigen::VectorXd& state) const {
  Camera camera = camera_;
  camera.focal_px *= state[kFocalAt] / camera_.focal_px.x();
  camera.distortion.k1 = state[kK1At];
  return camera;
}

Eigen::Vector3d ResectionModel::landmark_at(const Eigen::VectorXd& state, std::size_t sighting,
                                            const BlockVector& weight) const {
  const Sighting& given = sightings_[sighting];
  const auto mark = options_.map_errors == MapErrors::estimate
                        ? linearise_mark(view_at(*this, state), given, MapErrors::estimate)
                        : std::nullopt;
  return mark ? given.landmark_m + landmark_correction_m(*mark, given, weight) : given.landmark_m;
}

}  // namespace backsight
