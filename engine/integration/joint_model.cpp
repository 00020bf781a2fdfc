#include "engine/integration/joint_model.h"

#include <Eigen/Geometry>

#include "engine/adjustment/widened_blocks.h"

namespace backsight {

JointModel::JointModel(const JointProblem& problem, Eigen::Index free_axes)
    : problem_(&problem), free_axes_(free_axes) {
  if (problem.model != SensorModel::gnss) {
    vision_.emplace(problem.camera, problem.sightings, problem.options);
  }
}

Eigen::VectorXd JointModel::state_of(const Pose& pose, const Camera& camera) const {
  Eigen::VectorXd state = ResectionModel::state_of(pose, camera);
  state.conservativeResizeLike(Eigen::VectorXd::Zero(state.size() + 3 + ranges().own_unknowns()));
  return state;
}

Eigen::VectorXd JointModel::range_state_at(const Eigen::VectorXd& state) const {
  Eigen::VectorXd own = state.tail(3 + ranges().own_unknowns());
  own.head<3>() = problem_->enu_from_local * (problem_->antenna_at_m(ResectionModel::pose_at(state)) +
                                              shift_at_m(state) - problem_->range_origin_m);
  return own;
}

void JointModel::linearise(const Eigen::VectorXd& state, std::vector<ObservationBlock>& blocks) const {
  const Eigen::Index leading = first_shift_unknown();
  const Eigen::Index own = ranges().own_unknowns();
  blocks.resize(first_range_block() + ranges().block_count());
  Eigen::Matrix3Xd antenna_jacobian = Eigen::Matrix3Xd::Identity(3, leading + free_axes_);
  antenna_jacobian.rightCols(free_axes_) = Eigen::Matrix3d::Identity().rightCols(free_axes_);
  if (vision_) {
    vision_->linearise(state, vision_blocks_);
    detail::copy_widened(vision_blocks_, free_axes_ + own, blocks);
    const Eigen::Vector3d arm_m =
        ResectionModel::pose_at(state).world_from_camera * problem_->mount.lever_arm_m;
    for (Eigen::Index column = 0; const Unknown unknown : vision_->unknowns()) {
      if (unknown >= Unknown::rotation_x && unknown <= Unknown::rotation_z) {
        antenna_jacobian.col(column) =
            Eigen::Vector3d::Unit(static_cast<int>(unknown) - static_cast<int>(Unknown::rotation_x))
                .cross(arm_m);
      }
      ++column;
    }
  }
  const Eigen::VectorXd range_state = range_state_at(state);
  ranges().linearise(range_state.head<3>(), problem_->enu_from_local * antenna_jacobian,
                     range_state.tail(own), std::span(blocks).subspan(first_range_block()));
}

Eigen::VectorXd JointModel::moved(const Eigen::VectorXd& state, const Eigen::VectorXd& step) const {
  Eigen::VectorXd next = vision_ ? vision_->moved(state, step) : state;
  if (!vision_) {
    next.head<3>() += step.head<3>();
  }
  next.tail(free_axes_ + ranges().own_unknowns()) += step.tail(free_axes_ + ranges().own_unknowns());
  return next;
}

std::string JointModel::name_of_block(std::size_t block) const {
  return block < marks()
             ? problem_->sightings[block].id
             : to_text(ranges().ranges[ranges().rows.at(block - first_range_block()).range].satellite);
}

Unknown JointModel::leading_unknown(Eigen::Index unknown) const {
  return vision_ ? vision_->unknowns()[static_cast<std::size_t>(unknown)] : static_cast<Unknown>(unknown);
}

std::string JointModel::name_of_unknown(Eigen::Index unknown) const {
  if (unknown < first_shift_unknown()) {
    return std::string(name_of(leading_unknown(unknown)));
  }
  return unknown < first_shift_unknown() + free_axes_ ? "antenna_offset" : "clock";
}

Phrase JointModel::words_for_unknown(Eigen::Index unknown) const {
  if (unknown < first_shift_unknown()) {
    return words_for(leading_unknown(unknown));
  }
  return unknown < first_shift_unknown() + free_axes_ ? phrase("the antenna's offset")
                                                      : phrase("the receiver's clock");
}

}  // namespace backsight
