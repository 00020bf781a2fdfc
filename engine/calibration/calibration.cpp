#include "engine/calibration/calibration.h"

#include <algorithm>
#include <set>

#include <opencv2/imgproc.hpp>

#include "engine/base/error.h"
#include "engine/calibration/board_adjustment.h"
#include "engine/resection/resection.h"

namespace backsight {
namespace {

constexpr std::size_t kLeastViews = 3;
constexpr int kLeastCornersPerView = 6;
constexpr double kLeastTiltSpreadRad = to_radians(15);
constexpr double kMostRelativeSigma = 0.01;
constexpr double kLeastCoverage = 0.5;

class Calibrator {
 public:
  Calibrator(std::span<const BoardImage> images, const CalibrationOptions& options)
      : images_(images), options_(options) {
    for (std::size_t image = 0; image < images.size(); ++image) {
      for (std::size_t board = 0; board < images[image].boards.size(); ++board) {
        add_view({.image = image, .board = board});
      }
    }
    if (result_.views.size() < kLeastViews) {
      throw UnsolvableError(make_message(MessageCode::too_few_views, result_.views.size(), kLeastViews));
    }
    // A flagged corner counts half as much as the poorest sound one.
    double largest_px = 0;
    for (const double sigma_px : own_sigmas_px_) {
      largest_px = std::max(largest_px, sigma_px);
    }
    std::ranges::replace_if(
        own_sigmas_px_, [](double sigma_px) { return std::isnan(sigma_px); },
        largest_px > 0 ? std::numbers::sqrt2 * largest_px : 0.1);
  }

  Calibration calibrate(Progress& progress) && {
    find_start(progress);
    adjust_bundle(bundle_, observations_, {2, 3, 5, 6, 7, 8}, progress);
    bool is_converged = adjust_bundle(bundle_, observations_, {}, progress);
    for (int round = 0; round < 2 && is_converged; ++round) {
      reweigh();
      is_converged = adjust_bundle(bundle_, observations_, {}, progress);
    }
    summarise();
    examine_geometry();
    if (!std::isfinite(result_.rms_px) || bundle_.camera.focal_px.minCoeff() <= 0 ||
        (!is_converged && !contains(result_.warnings, MessageCode::calibration_weak))) {
      throw UnsolvableError(make_message(MessageCode::calibration_failed));
    }
    examine_images();
    return std::move(result_);
  }

 private:
  [[nodiscard]] const Board& board_of(const CalibrationView& view) const {
    return images_[view.image].boards[view.board];
  }

  void add_view(CalibrationView view) {
    const Board& board = board_of(view);
    if (std::ranges::count_if(board.corners, &Corner::is_located) < kLeastCornersPerView) {
      return;
    }
    const ImageSize& size = images_[view.image].size;
    size_ = result_.views.empty() ? size : size_;
    if (size != size_) {
      throw InputError(
          make_message(MessageCode::image_sizes_differ, size.width, size.height, size_.width, size_.height)
              .at({.file = images_[view.image].name}));
    }
    for (std::size_t index = 0; index < board.corners.size(); ++index) {
      if (const Corner& corner = board.corners[index]; corner.is_located()) {
        const Eigen::Vector2i place = board.size.place_of(index);
        observations_.push_back(
            {result_.views.size(), Eigen::Vector3d(place.x(), place.y(), 0), corner.pixel});
        own_sigmas_px_.push_back(corner.sigma_px);
        corner_indices_.push_back(index);
      }
    }
    view.residuals_px.assign(board.corners.size(), Eigen::Vector2d::Constant(kUndefined));
    result_.views.push_back(std::move(view));
  }

  /// Of lenses from very wide to long, the one under which the boards' poses fit best.
  void find_start(Progress& progress) {
    std::vector<std::vector<Sighting>> sightings(result_.views.size());
    for (const BoardObservation& observation : observations_) {
      sightings[observation.view].push_back(
          {std::to_string(sightings[observation.view].size()), observation.point_m, observation.pixel});
    }
    double least_cost = kInfinity;
    for (const double share : {1.0, 0.7, 0.5, 0.35, 0.25, 1.5, 2.3, 3.5, 6.0}) {
      progress.report(0, 1);
      BoardBundle trial{.camera = nominal_camera(size_, share * std::max(size_.width, size_.height))};
      trial.camera.model = options_.model;
      double cost = 0;
      try {
        for (const std::vector<Sighting>& view : sightings) {
          const Resection resection = resect(trial.camera, view, {.estimator = Estimator::ls});
          trial.poses.push_back(resection.pose);
          cost += resection.rms_px;
        }
      } catch (const UnsolvableError&) {
        continue;
      }
      if (cost < least_cost) {
        least_cost = cost;
        bundle_ = std::move(trial);
      }
    }
    if (bundle_.poses.empty()) {
      throw UnsolvableError(make_message(MessageCode::calibration_failed));
    }
  }

  /// The variance factor if every corner had this error on top of its own.
  [[nodiscard]] double variance_factor(const std::vector<double>& squares_px2, double model_error_px) const {
    double sum = 0;
    for (std::size_t index = 0; index < squares_px2.size(); ++index) {
      sum += squares_px2[index] / (square(own_sigmas_px_[index]) + square(model_error_px));
    }
    return sum / static_cast<double>(2 * std::ssize(observations_) - 6 * std::ssize(bundle_.poses) -
                                     lens_parameters(bundle_.camera).size());
  }

  [[nodiscard]] std::vector<double> squared_residuals_px2() const {
    std::vector<double> squares_px2(observations_.size());
    std::ranges::transform(observations_, squares_px2.begin(), [this](const BoardObservation& own) {
      return bundle_.residual_px(own).squaredNorm();
    });
    return squares_px2;
  }

  /// No board is flat and true to a hundredth of a pixel. Weights from the corners' sigmas alone would let a
  /// few sharp images rule, so the error that all corners share is estimated and added.
  void reweigh() {
    const std::vector<double> squares_px2 = squared_residuals_px2();
    double low_px = 0;
    double high_px = 1e3;
    for (int halving = 0; halving < 40; ++halving) {
      const double middle_px = (low_px + high_px) / 2;
      (variance_factor(squares_px2, middle_px) > 1 ? low_px : high_px) = middle_px;
    }
    result_.model_error_px = low_px;
    for (std::size_t index = 0; index < observations_.size(); ++index) {
      observations_[index].sigma_px = std::hypot(own_sigmas_px_[index], low_px);
    }
  }

  void summarise() {
    result_.camera = bundle_.camera;
    result_.parameters = lens_parameters(bundle_.camera);
    result_.parameter_names = {"fx", "fy", "cx", "cy", "k1", "k2", "p1", "p2", "k3"};
    if (options_.model == LensModel::fisheye) {
      result_.parameter_names = {"fx", "fy", "cx", "cy", "k1", "k2", "k3", "k4"};
    }
    const Eigen::Index size = result_.parameters.size();
    result_.covariance =
        variance_factor(squared_residuals_px2(), result_.model_error_px) *
        lens_covariance(bundle_, observations_).value_or(Eigen::MatrixXd::Constant(size, size, kInfinity));

    std::vector<double> counts(result_.views.size());
    for (std::size_t index = 0; const BoardObservation& observation : observations_) {
      CalibrationView& view = result_.views[observation.view];
      const Eigen::Vector2d residual_px = bundle_.residual_px(observation);
      view.residuals_px[corner_indices_[index++]] = residual_px;
      view.rms_px += residual_px.squaredNorm();
      counts[observation.view] += 2;
      result_.rms_px += residual_px.squaredNorm() / static_cast<double>(2 * observations_.size());
    }
    result_.rms_px = std::sqrt(result_.rms_px);
    for (std::size_t index = 0; CalibrationView & view : result_.views) {
      view.rms_px = std::sqrt(view.rms_px / counts[index]);
      view.pose = bundle_.poses[index++];
      view.pose.position_m *= options_.square_m;
      view.tilt_rad = std::acos(std::min(1.0, std::abs(view.pose.world_from_camera(2, 2))));
    }
  }

  [[nodiscard]] double covered_share() const {
    constexpr int kCells = 200;
    cv::Mat1b covered(kCells, kCells, std::uint8_t{0});
    for (const CalibrationView& view : result_.views) {
      std::vector<cv::Point> cells;
      std::ranges::transform(board_of(view).corners, std::back_inserter(cells), [this](const Corner& corner) {
        return cv::Point(cvFloor(kCells * corner.pixel.x() / size_.width),
                         cvFloor(kCells * corner.pixel.y() / size_.height));
      });
      std::vector<cv::Point> outline;
      cv::convexHull(cells, outline);
      cv::fillConvexPoly(covered, outline, 1);
    }
    return cv::mean(covered)[0];
  }

  void examine_geometry() {
    double least_cosine = 1;
    for (const Pose& first : bundle_.poses) {
      for (const Pose& second : bundle_.poses) {
        least_cosine = std::min(
            least_cosine, std::abs(first.world_from_camera.row(2).dot(second.world_from_camera.row(2))));
      }
    }
    const double relative_sigma =
        std::sqrt(result_.covariance.diagonal().head<4>().maxCoeff()) / bundle_.camera.focal_px.x();
    if (std::acos(least_cosine) < kLeastTiltSpreadRad || relative_sigma > kMostRelativeSigma) {
      result_.warnings.push_back(make_message(MessageCode::calibration_weak,
                                              to_degrees(std::acos(least_cosine)), 100 * relative_sigma));
    }
    result_.coverage = covered_share();
    if (result_.coverage < kLeastCoverage) {
      result_.warnings.push_back(make_message(MessageCode::calibration_coverage, 100 * result_.coverage));
    }
  }

  void examine_images() {
    std::vector<double> rms_px(result_.views.size());
    std::ranges::transform(result_.views, rms_px.begin(), &CalibrationView::rms_px);
    std::ranges::sort(rms_px);
    const double usual_px = rms_px[rms_px.size() / 2];
    std::set<std::size_t> used;
    for (const CalibrationView& view : result_.views) {
      used.insert(view.image);
      if (view.rms_px > std::max(0.1, 3 * usual_px)) {
        result_.warnings.push_back(make_message(MessageCode::calibration_view_poor, view.rms_px, usual_px)
                                       .at({.file = images_[view.image].name}));
      }
    }
    result_.images_used = used.size();
    if (usual_px > 1) {
      result_.warnings.push_back(make_message(MessageCode::calibration_misfit, result_.rms_px));
    }
  }

  std::span<const BoardImage> images_;
  CalibrationOptions options_;
  ImageSize size_;
  // Lengths are squares here, so that the result cannot depend on their unit.
  std::vector<BoardObservation> observations_;
  std::vector<double> own_sigmas_px_;
  std::vector<std::size_t> corner_indices_;
  BoardBundle bundle_;
  Calibration result_;
};

}  // namespace

Calibration calibrate_camera(std::span<const BoardImage> images, const CalibrationOptions& options,
                             Progress& progress) {
  require_positive(phrase("The size of a square"), options.square_m);
  return Calibrator(images, options).calibrate(progress);
}

}  // namespace backsight
