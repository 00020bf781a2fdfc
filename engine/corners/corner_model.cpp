#include "engine/corners/corner_model.h"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "engine/base/error.h"
#include "engine/corners/default_corner_models.h"

namespace backsight {

double SigmaCurve::at(double blur_px) const {
  return a1 + a2 * std::pow(blur_px, a3);
}

double CornerModel::sigma_px(double blur_px, double noise_over_contrast) const {
  return least_squares.at(blur_px) * noise_over_contrast;
}

double CornerModel::conservative_sigma_px(double blur_px, double noise_over_contrast) const {
  const double sigma_blur_px = std::max(0.0, b1 + b2 * blur_px) * noise_over_contrast;
  return conservative.at(blur_px + blur_factor * sigma_blur_px) * noise_over_contrast;
}

double CornerModel::blur_risk() const {
  return std::erfc(blur_factor / std::numbers::sqrt2);
}

void validate_window(int window_px) {
  if (window_px < kSmallestWindowPx || window_px > kLargestWindowPx || window_px % 2 == 0) {
    throw InputError(
        make_message(MessageCode::value_out_of_range, phrase("The window"), static_cast<double>(window_px),
                     phrase("an odd number from {0} to {1}", kSmallestWindowPx, kLargestWindowPx)));
  }
}

void validate(const CornerModel& model) {
  validate_window(model.window_px);
  for (const SigmaCurve& curve : {model.least_squares, model.conservative}) {
    require_within("a1", curve.a1, 0, 1e3);
    require_within("a2", curve.a2, 0, 1e3);
    require_within("a3", curve.a3, 0, 10);
    require_positive("a1 + a2", curve.a1 + curve.a2);
  }
  require_finite("b1", model.b1);
  require_finite("b2", model.b2);
  require_within(phrase("The blur factor"), model.blur_factor, 0, 10);
  require_within(phrase("The least blur"), model.least_blur_px, 0, model.most_blur_px);
}

CornerModel default_corner_model(Refiner refiner, int window_px) {
  validate_window(window_px);
  return *std::ranges::find_if(kDefaultCornerModels, [&](const CornerModel& model) {
    return model.refiner == refiner && model.window_px == window_px;
  });
}

}  // namespace backsight
