#include <ceres/ceres.h>
#include <ceres/rotation.h>

#include "engine/resection/resection.h"
#include "tests/support/expectations.h"
#include "tests/support/scenes.h"

namespace backsight {
namespace {

/// A mark and its landmark's prior, written without any of the engine's code.
struct MarkWithPrior {
  template <typename T>
  bool operator()(const T* position, const T* angle_axis, const T* landmark, T* whitened) const {
    using Vector = Eigen::Vector3<T>;
    const Eigen::Map<const Vector> landmark_m(landmark);
    const Vector sight = landmark_m - Eigen::Map<const Vector>(position);
    Vector in_camera;
    ceres::AngleAxisRotatePoint(angle_axis, sight.data(), in_camera.data());
    Eigen::Map<Eigen::Vector<T, 5>> residuals(whitened);
    residuals.head(2) = (in_camera.head(2) / in_camera.z() * T(camera.focal_px.x()) +
                         (camera.principal_point_px - sighting.pixel).cast<T>()) /
                        T(sighting.pixel_sigma);
    residuals.tail(3) =
        (landmark_m - sighting.landmark_m.cast<T>()).cwiseQuotient(sighting.landmark_sigma_m.cast<T>());
    return true;
  }

  Camera camera;
  Sighting sighting;
};

SimulatedScene scene_with_map_errors() {
  SimulatedScene scene = seeded_scene({.marks = 12});
  Random random(8);
  for (Sighting& sighting : scene.sightings) {
    sighting.landmark_sigma_m = {0.02, 0.03, 0.05};
    sighting.landmark_m += random.normal_3d(1).cwiseProduct(sighting.landmark_sigma_m);
  }
  return scene;
}

TEST(MapErrors, MethodTwoEqualsAFullAdjustmentInCeres) {
  const SimulatedScene scene = scene_with_map_errors();
  Eigen::Vector3d position_m = scene.true_pose.position_m;
  const Eigen::AngleAxisd turn(scene.true_pose.world_from_camera.transpose());
  Eigen::Vector3d angle_axis = turn.angle() * turn.axis();
  std::vector<Eigen::Vector3d> landmarks_m;
  landmarks_m.reserve(scene.sightings.size());
  ceres::Problem problem;
  for (const Sighting& sighting : scene.sightings) {
    auto cost = std::make_unique<ceres::AutoDiffCostFunction<MarkWithPrior, 5, 3, 3, 3>>(
        std::make_unique<MarkWithPrior>(scene.camera, sighting).release());
    problem.AddResidualBlock(cost.release(), nullptr, position_m.data(), angle_axis.data(),
                             landmarks_m.emplace_back(sighting.landmark_m).data());
  }
  ceres::Solver::Options options;
  options.function_tolerance = 1e-15;
  options.parameter_tolerance = 1e-14;
  ceres::Solver::Summary summary;
  ceres::Solve(options, &problem, &summary);
  ceres::Covariance covariance({});
  ASSERT_TRUE(covariance.Compute(std::vector<const double*>{position_m.data()}, &problem));
  Eigen::Matrix3d position_covariance_m2;
  covariance.GetCovarianceBlock(position_m.data(), position_m.data(), position_covariance_m2.data());

  const Resection resection =
      resect(scene.camera, scene.sightings, {.estimator = Estimator::ls, .map_errors = MapErrors::estimate});
  EXPECT_TRUE(is_near(resection.pose.position_m, position_m, 1e-6));
  EXPECT_TRUE(is_near(resection.position_covariance_m2(), position_covariance_m2, 1e-8));
  EXPECT_NEAR(resection.global_test.statistic, 2 * summary.final_cost, 1e-6);
  for (std::size_t i = 0; i < landmarks_m.size(); ++i) {
    EXPECT_TRUE(is_near(resection.sightings[i].landmark_m, landmarks_m[i], 1e-6));
  }
}

TEST(MapErrors, BothMethodsAgreeToFirstOrderOnNoisyData) {
  const SimulatedScene scene = scene_with_map_errors();
  const Resection first = resect(scene.camera, scene.sightings, {.map_errors = MapErrors::propagate});
  const Resection second = resect(scene.camera, scene.sightings, {.map_errors = MapErrors::estimate});
  EXPECT_LT((first.pose.position_m - second.pose.position_m).norm(), 0.02 * first.sigma_position_m().norm());
  EXPECT_TRUE(is_near(first.sigma_position_m().cwiseQuotient(second.sigma_position_m()),
                      Eigen::Vector3d::Ones(), 0.005));
  EXPECT_NEAR(first.variance_factor / second.variance_factor, 1, 0.005);
}

}  // namespace
}  // namespace backsight
