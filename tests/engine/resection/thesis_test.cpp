#include <array>

#include <fmt/format.h>

#include "engine/adjustment/normal_equations.h"
#include "engine/camera/attitude.h"
#include "engine/resection/resection.h"
#include "engine/resection/resection_model.h"
#include "tests/engine/resection/thesis_tables.h"
#include "tests/support/expectations.h"
#include "tests/support/scenes.h"

namespace backsight::thesis {
namespace {

constexpr double kMdbTolerance = 0.005;  // The thesis rounds its noncentralities to 28.8 and 32.6.
constexpr int kFirstMethodTwoTable = 8;

/// The thesis prints no landmarks. These, and the focal length, were recovered from its 1-vector MDBs.
std::array<Eigen::Vector3d, 4> landmarks_m(Geometry geometry) {
  switch (geometry) {
    case Geometry::normal:
      return {{{4, 6, 2.14}, {2, 4, 0.03}, {2.5, 1, 2.13}, {0.5, 4, 2.34}}};
    case Geometry::cluster:
      return {{{2, 5, 2.14}, {1.3, 6, 2.13}, {1.5, 7, 2.13}, {2, 5, 2.34}}};
    case Geometry::line_x:
      return {{{4, 6.6, 2.14}, {0.5, 6, 2.13}, {1.5, 6.9, 2.13}, {-2, 6.8, 2.34}}};
    case Geometry::line_y:
      return {{{2.5, 1, 2.14}, {1.1, 8, 2.13}, {1.7, 5, 2.13}, {2.1, 3, 2.34}}};
  }
  return {};
}

struct Case {
  explicit Case(const PrintedRow& row, MapErrors method = MapErrors::propagate) {
    const auto all_m = landmarks_m(row.geometry);
    sightings = exact_sightings(camera, pose, std::span(all_m).last(static_cast<std::size_t>(row.landmarks)));
    // The "Method I" tables arise from one error of variance 0.05 that all landmarks share.
    const bool has_common_error = row.table < kFirstMethodTwoTable;
    for (Sighting& sighting : sightings) {
      sighting.pixel_sigma = 2.5;
      sighting.landmark_sigma_m.setConstant(has_common_error ? 0 : 0.05);
    }
    options.map_errors = method;
    options.map_common_sigma_m = has_common_error ? std::sqrt(0.05) : 0;
  }

  [[nodiscard]] Resection solved() const { return resect(camera, sightings, options); }

  Camera camera = nominal_camera({.width = 4000, .height = 3000}, 3186.7);
  Pose pose{.position_m = {2.8, -0.5, 1.5}, .world_from_camera = rotation_from_heading(-0.2)};
  std::vector<Sighting> sightings;
  ResectionOptions options{.estimator = Estimator::ls,
                           .pose_model = PoseModel::level,
                           .levels = {.alpha = 0.005, .power = 0.995},
                           .preferred_position_m = pose.position_m};
};

std::string place_of(const PrintedRow& row) {
  return fmt::format("table 4.{}, column {}", row.table, static_cast<int>(row.geometry) + 1);
}

class Thesis : public testing::TestWithParam<MapErrors> {};

TEST_P(Thesis, OneVectorMdbs) {
  for (PrintedRow row : printed_mdbs()) {
    if (row.table == 1 && row.geometry == Geometry::line_x) {
      row.values.back() = 15.27;  // See TheMisprintInTable41.
    }
    const Resection resection = Case(row, GetParam()).solved();
    for (std::size_t i = 0; i < row.values.size(); ++i) {
      EXPECT_NEAR(resection.sightings[i / 2].quality.mdb[static_cast<Eigen::Index>(i % 2)] / row.values[i], 1,
                  kMdbTolerance)
          << place_of(row) << ", row " << i + 1;
    }
  }
}

TEST_P(Thesis, MdbEllipses) {
  for (const PrintedRow& row : printed_mdb_ellipses()) {
    const Resection resection = Case(row, GetParam()).solved();
    for (std::size_t i = 0; i < resection.sightings.size(); ++i) {
      const auto [minor, major] = std::minmax(row.values[2 * i], row.values[2 * i + 1]);
      const Ellipse& ellipse = resection.sightings[i].quality.mdb_ellipse;
      EXPECT_NEAR(ellipse.major / major, 1, kMdbTolerance) << place_of(row) << ", row " << i + 1;
      EXPECT_NEAR(ellipse.minor / minor, 1, kMdbTolerance) << place_of(row) << ", row " << i + 1;
    }
  }
}

TEST_P(Thesis, PrecisionsAndCorrelations) {
  const std::array<int, 4> kappa_first{3, 0, 1, 2};
  for (PrintedRow row : printed_precisions()) {
    if (row.table == 12 && row.geometry == Geometry::line_y) {
      row.values.back() = 0.05;  // See TheMisprintInTable412.
    }
    const Eigen::Matrix4d covariance = Case(row, GetParam()).solved().covariance(kappa_first, kappa_first);
    Eigen::Matrix4d figures = correlation_of(covariance);
    figures.diagonal() = covariance.diagonal().cwiseSqrt();
    figures(0, 0) = to_degrees(figures(0, 0));
    auto printed = row.values.begin();
    for (int i = 0; i < 4; ++i) {
      for (int j = i; j < 4; ++j) {
        const bool has_one_decimal = row.table == 12 && row.geometry == Geometry::normal && i == 1 && j == 3;
        EXPECT_NEAR(figures(i, j), *printed++, has_one_decimal ? 0.05 : 0.005)
            << place_of(row) << ", entry " << i << j;
      }
    }
  }
}

INSTANTIATE_TEST_SUITE_P(Methods, Thesis, testing::Values(MapErrors::propagate, MapErrors::estimate));

TEST(ThesisTables, MethodsOneAndTwoAgree) {
  for (const PrintedRow& row : printed_mdbs()) {
    const Resection first = Case(row, MapErrors::propagate).solved();
    const Resection second = Case(row, MapErrors::estimate).solved();
    EXPECT_TRUE(is_near(first.covariance, second.covariance, 1e-8));
    for (std::size_t i = 0; i < first.sightings.size(); ++i) {
      EXPECT_TRUE(is_near(first.sightings[i].quality.mdb, second.sightings[i].quality.mdb, 1e-3));
    }
  }
}

TEST(ThesisTables, TheMisprintInTable41) {
  // A redundancy number is lambda sigma^2 / MDB^2, and those of eight coordinates must add up to 8 - 4.
  const auto redundancy = [](const std::vector<double>& mdbs_px) {
    return std::transform_reduce(mdbs_px.begin(), mdbs_px.end(), 0.0, std::plus{},
                                 [](double mdb_px) { return 28.8 * square(2.5 / mdb_px); });
  };
  std::vector<double> mdbs_px = printed_mdbs()[2].values;
  EXPECT_LT(redundancy(mdbs_px), 3.85);
  mdbs_px.back() = 15.27;
  EXPECT_NEAR(redundancy(mdbs_px), 4, 0.005);
}

TEST(ThesisTables, TheMisprintInTable412) {
  // Four landmarks of 0.05 m give z to 0.025 m at best with y known. The printed correlation widens that.
  const std::vector<double>& printed = printed_precisions()[15].values;
  const double least_sigma_z_m = 0.025 / std::sqrt(1 - square(printed[8]));
  EXPECT_GT(least_sigma_z_m, printed[9] + 0.005);
  EXPECT_NEAR(least_sigma_z_m, 0.05, 0.005);
}

// The thesis's condition numbers are those of the unweighted Jacobian, so the root of a normal matrix's.
TEST(ThesisTables, ConditionNumbers) {
  for (const PrintedRow& row : printed_condition_numbers()) {
    Case bare(row);
    bare.options.map_common_sigma_m = 0;
    if (row.table < kFirstMethodTwoTable) {
      EXPECT_NEAR(std::sqrt(bare.solved().condition_number), row.values[0], 0.005) << place_of(row);
      continue;
    }
    std::vector<ObservationBlock> blocks;
    ResectionModel(bare.camera, bare.sightings, bare.options)
        .linearise(ResectionModel::state_of(bare.pose, bare.camera), blocks);
    const Eigen::Index count = row.landmarks;
    Eigen::MatrixXd jacobian = Eigen::MatrixXd::Zero(5 * count, 4 + 3 * count);
    jacobian.bottomRightCorner(3 * count, 3 * count).setIdentity();
    for (Eigen::Index i = 0; const ObservationBlock& block : blocks) {
      jacobian.block(2 * i, 0, 2, 4) = block.jacobian;
      jacobian.block(2 * i, 4 + 3 * i, 2, 3) = -block.jacobian.leftCols(3);
      ++i;
    }
    // These are proportional to the focal length, which was recovered to five digits only.
    EXPECT_NEAR(std::sqrt(condition_number(jacobian.transpose() * jacobian)) / row.values[0], 1, 0.1 / 3186.7)
        << place_of(row);
  }
}

}  // namespace
}  // namespace backsight::thesis
