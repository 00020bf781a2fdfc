#include "engine/tracking/pose_filter.h"

#include <utility>

#include <Eigen/Cholesky>
#include <Eigen/Geometry>

namespace backsight {
namespace {

using Square6 = Eigen::Matrix<double, 6, 6>;

Pose moved_by(const Pose& pose, const Eigen::Vector<double, 6>& change) {
  return {pose.position_m + change.head<3>(),
          Eigen::AngleAxisd(change.tail<3>().norm(), change.tail<3>().stableNormalized()) *
              pose.world_from_camera};
}

Square6 variances_of(const PoseSigmas& sigmas) {
  Eigen::Vector<double, 6> diagonal;
  diagonal << Eigen::Vector3d::Constant(square(sigmas.position_m)),
      Eigen::Vector3d::Constant(square(sigmas.rotation_rad));
  return diagonal.asDiagonal();
}

}  // namespace

PoseFilter::PoseFilter(Camera camera, Pose start, const TrackingOptions& options)
    : camera_(std::move(camera)), options_(options), pose_(std::move(start)) {
  Covariance covariance = Covariance::Zero();
  covariance.topLeftCorner<6, 6>() = variances_of(options.start);
  if (options.motion == MotionModel::constant_velocity) {
    covariance.bottomRightCorner<6, 6>() = variances_of(options.start);
  }
  set_covariance(covariance);
}

void PoseFilter::set_covariance(const Covariance& covariance) {
  // What is known exactly must not stop the factorisation.
  Covariance regular = covariance;
  regular.diagonal() = (1 + 1e-12) * covariance.diagonal().array() + 1e-24;
  root_ = regular.llt().matrixL();
}

void PoseFilter::predict() {
  Covariance transition = Covariance::Identity();
  Covariance noise = Covariance::Zero();
  noise.topLeftCorner<6, 6>() = variances_of(options_.process);
  if (options_.motion == MotionModel::constant_velocity) {
    transition.topRightCorner<6, 6>().setIdentity();
    noise = variances_of(options_.process).replicate<2, 2>();
    pose_ = moved_by(pose_, velocity_);
  }
  const Covariance moved = transition.lazyProduct(root_);
  set_covariance(moved.lazyProduct(moved.transpose()) + noise);
}

std::optional<PairTerms> PoseFilter::terms_at(const Step& step,
                                              std::span<const Correspondence> points) const {
  const Square6 root = root_.topLeftCorner<6, 6>();
  const Pose pose = moved_by(pose_, root * step);
  PairTerms terms;
  for (const Correspondence& point : points) {
    const auto projection = project(camera_, pose.to_camera(point.point_m));
    if (!projection) {
      return std::nullopt;
    }
    const Eigen::Matrix<double, 2, 3> by_point =
        projection->pixel_by_point * pose.world_from_camera.transpose() / point.sigma_px;
    Eigen::Matrix<double, 2, 6> jacobian;
    jacobian << -by_point, by_point.rowwise().cross(point.point_m - pose.position_m);
    const Eigen::Vector2d residual = (point.pixel - projection->pixel) / point.sigma_px;
    terms += {residual.squaredNorm(), jacobian.transpose() * residual, jacobian.transpose() * jacobian};
  }
  return PairTerms{terms.square_sum, root.transpose() * terms.gradient,
                   root.transpose() * terms.normals * root};
}

double PoseFilter::update(std::span<const Correspondence> points) {
  const auto first = terms_of(points);
  if (!first) {
    return kInfinity;
  }
  PairTerms terms = *first;
  Step step = Step::Zero();
  double length = 1;
  for (int count = 0; count < 60; ++count) {
    const Step change = (terms.normals + Square6::Identity()).llt().solve(terms.gradient - step);
    if (length * change.dot(terms.gradient - step) < 1e-8) {
      break;
    }
    const Step next = step + length * change;
    if (const auto trial = terms_at(next, points);
        trial && trial->square_sum + next.squaredNorm() < terms.square_sum + step.squaredNorm()) {
      terms = *trial;
      step = next;
      length = std::min(1.0, 2 * length);
    } else {
      length /= 4;
    }
  }
  const Eigen::Vector<double, 12> change = root_.leftCols<6>() * step;
  pose_ = moved_by(pose_, change.head<6>());
  velocity_ += change.tail<6>();
  Covariance left = root_;
  left.leftCols<6>() = (terms.normals + Square6::Identity())
                           .llt()
                           .matrixL()
                           .solve(root_.leftCols<6>().transpose())
                           .transpose();
  set_covariance(left.lazyProduct(left.transpose()));
  return terms.square_sum + step.squaredNorm();
}

}  // namespace backsight
