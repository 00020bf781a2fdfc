#include "engine/corners/model_calibration.h"

#include <algorithm>

#include <Eigen/LU>

#include "engine/base/error.h"

namespace backsight {
namespace {

/// The samples as columns.
struct SampleTable {
  explicit SampleTable(const std::vector<StackScatter>& stacks) {
    std::vector<const CornerSample*> samples;
    for (const StackScatter& stack : stacks) {
      std::ranges::transform(stack.samples, std::back_inserter(samples),
                             [](const CornerSample& sample) { return &sample; });
    }
    std::ranges::sort(samples, {}, &CornerSample::blur_px);
    const auto column = [&](const auto& value) {
      Eigen::ArrayXd values(samples.size());
      std::ranges::transform(samples, values.begin(),
                             [&](const CornerSample* sample) { return static_cast<double>(value(*sample)); });
      return values;
    };
    blur_px = column([](const CornerSample& sample) { return sample.blur_px; });
    curve_value = column([](const CornerSample& sample) { return sample.curve_value(); });
    blur_value = column(
        [](const CornerSample& sample) { return sample.blur_scatter_px / sample.noise_over_contrast; });
    frames = column([](const CornerSample& sample) { return sample.sightings.size(); });
  }

  Eigen::ArrayXd blur_px;
  Eigen::ArrayXd curve_value;
  Eigen::ArrayXd blur_value;
  Eigen::ArrayXd frames;
};

/// A slope needs two clearly different blurs, and a bend a third between them.
int determined_terms(const Eigen::ArrayXd& sorted_blur_px) {
  const Eigen::Index count = sorted_blur_px.size();
  const double least_px = sorted_blur_px[count / 20];
  const double range = sorted_blur_px[count - 1 - count / 20] / least_px;
  const Eigen::Index between =
      (sorted_blur_px > least_px * std::pow(range, 0.25) && sorted_blur_px < least_px * std::pow(range, 0.8))
          .count();
  if (range < 1.5 || count < 6) {
    return 1;
  }
  return range > 2 && between > count / 10 ? 3 : 2;
}

/// The intercept and slope of weighted least squares.
Eigen::Vector2d fitted_line(const Eigen::ArrayXd& x, const Eigen::ArrayXd& y, const Eigen::ArrayXd& weight) {
  const Eigen::Matrix2d normals{{weight.sum(), (weight * x).sum()},
                                {(weight * x).sum(), (weight * x * x).sum()}};
  return normals.inverse() * Eigen::Vector2d((weight * y).sum(), (weight * x * y).sum());
}

Eigen::ArrayXd values_of(const SigmaCurve& curve, const Eigen::ArrayXd& blur_px) {
  return curve.a1 + curve.a2 * blur_px.pow(curve.a3);
}

SigmaCurve scaled(const SigmaCurve& curve, double factor) {
  return {factor * curve.a1, factor * curve.a2, curve.a3};
}

/// Variances, not sigmas, average without bias.
double rms_ratio(const Eigen::ArrayXd& ratios, const Eigen::ArrayXd& frames) {
  return std::sqrt((frames * ratios.square()).sum() / frames.sum());
}

/// A scatter is uncertain in proportion to its size, so the residuals are taken relative to the curve.
SigmaCurve fitted_curve(const SampleTable& table, SigmaCurve curve, int terms) {
  for (int round = 0; round < 3 && terms > 1; ++round) {
    const Eigen::ArrayXd weight = table.frames / values_of(curve, table.blur_px).square();
    double least_cost = kInfinity;
    const double given_power = curve.a3;
    for (int step = 0; step < (terms == 3 ? 76 : 1); ++step) {
      const double power = terms == 3 ? (5 + step) / 20.0 : given_power;
      const Eigen::ArrayXd x = table.blur_px.pow(power);
      Eigen::Vector2d line = fitted_line(x, table.curve_value, weight);
      if (line.minCoeff() < 0) {
        line = line[1] < 0
                   ? Eigen::Vector2d((weight * table.curve_value).sum() / weight.sum(), 0)
                   : Eigen::Vector2d(0, (weight * x * table.curve_value).sum() / (weight * x * x).sum());
      }
      if (const double cost = (weight * (line[0] + line[1] * x - table.curve_value).square()).sum();
          cost < least_cost) {
        least_cost = cost;
        curve = {line[0], line[1], power};
      }
    }
  }
  return scaled(curve, rms_ratio(table.curve_value / values_of(curve, table.blur_px), table.frames));
}

}  // namespace

ModelCalibration fit_corner_model(std::vector<StackScatter> stacks, const CornerModel& fallback) {
  const SampleTable table(stacks);
  require_positive(phrase("The number of samples"), static_cast<double>(table.blur_px.size()));
  ModelCalibration calibration{
      .model = fallback, .fitted_terms = determined_terms(table.blur_px), .stacks = std::move(stacks)};
  CornerModel& model = calibration.model;
  model.is_calibrated = true;
  model.least_blur_px = table.blur_px.minCoeff();
  model.most_blur_px = table.blur_px.maxCoeff();
  model.least_squares = fitted_curve(table, fallback.least_squares, calibration.fitted_terms);
  model.conservative =
      scaled(model.least_squares,
             std::max(1.0, (table.curve_value / values_of(model.least_squares, table.blur_px)).maxCoeff()));

  const Eigen::ArrayXd expected = (fallback.b1 + fallback.b2 * table.blur_px).max(1e-3);
  const Eigen::Vector2d line =
      calibration.fitted_terms > 1
          ? fitted_line(table.blur_px, table.blur_value, table.frames / expected.square())
          : (rms_ratio(table.blur_value / expected, table.frames) * Eigen::Vector2d(fallback.b1, fallback.b2))
                .eval();
  model.b1 = line[0];
  model.b2 = line[1];

  for (const StackScatter& stack : calibration.stacks) {
    std::ranges::copy(stack.warnings, std::back_inserter(calibration.warnings));
  }
  if (calibration.fitted_terms < 3) {
    calibration.warnings.push_back(make_message(MessageCode::blur_range_narrow, model.least_blur_px,
                                                model.most_blur_px, calibration.fitted_terms));
  }
  return calibration;
}

ModelCalibration calibrate_corner_model(std::span<const Stack> stacks, const std::optional<BoardSize>& size,
                                        const CornerOptions& options, Progress& progress) {
  validate(options);
  require_positive(phrase("The number of stacks"), static_cast<double>(stacks.size()));
  std::vector<std::vector<CornerGrid>> grids;
  std::vector<int> windows_px;
  for (const Stack& stack : stacks) {
    for (const CornerGrid& grid : grids.emplace_back(locate_boards(stack, size, progress))) {
      for (std::size_t corner = 0; corner < grid.pixels.size(); ++corner) {
        windows_px.push_back(adapted_window_px(grid, corner));
      }
    }
  }
  std::ranges::sort(windows_px);
  const CornerModel fallback = model_for(options, windows_px[windows_px.size() / 10]);
  std::vector<StackScatter> scatters;
  for (const Stack& stack : stacks) {
    scatters.push_back(measure_stack(stack, grids[scatters.size()],
                                     {.refiner = fallback.refiner, .model = fallback}, progress));
  }
  return fit_corner_model(std::move(scatters), fallback);
}

std::vector<double> normalised_errors(const ModelCalibration& calibration, bool is_conservative) {
  const auto predict = is_conservative ? &CornerModel::conservative_sigma_px : &CornerModel::sigma_px;
  std::vector<double> errors;
  for (const StackScatter& stack : calibration.stacks) {
    for (const CornerSample& sample : stack.samples) {
      for (const CornerSighting& sighting : sample.sightings) {
        const double sigma_px = sighting.shape_factor *
                                (calibration.model.*predict)(sighting.blur_px, sighting.noise_over_contrast);
        errors.insert(errors.end(), {sighting.error_px.x() / sigma_px, sighting.error_px.y() / sigma_px});
      }
    }
  }
  std::ranges::sort(errors);
  return errors;
}

}  // namespace backsight
