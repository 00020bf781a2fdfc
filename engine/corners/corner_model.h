#pragma once

#include <array>
#include <cstdint>

#include "engine/base/enum_names.h"

namespace backsight {

enum class Refiner : std::uint8_t {
  model,   ///< Fits a blurred junction to the pixels.
  saddle,  ///< Fits a quadratic surface.
};

constexpr auto names_of(Refiner /*tag*/) {
  return std::to_array<EnumName<Refiner>>({{Refiner::model, "model"}, {Refiner::saddle, "saddle"}});
}

inline constexpr int kSmallestWindowPx = 5;
inline constexpr int kLargestWindowPx = 41;

/// A corner's sigma per unit of noise over contrast: a1 + a2 blur^a3.
struct SigmaCurve {
  double a1 = 0;
  double a2 = 0;
  double a3 = 1;

  [[nodiscard]] double at(double blur_px) const;

  bool operator==(const SigmaCurve&) const = default;
};

/// The chessboard corner geometric error model (CCGEM) of one refiner and window; see docs/corners.md.
struct CornerModel {
  Refiner refiner = Refiner::model;
  int window_px = 21;
  SigmaCurve least_squares;
  SigmaCurve conservative;
  double b1 = 0;  ///< The blur's sigma is (b1 + b2 blur) noise / contrast.
  double b2 = 0;
  double least_blur_px = 0;  ///< The range of the samples behind it.
  double most_blur_px = 0;
  double blur_factor = 3;      ///< kL: by how many sigmas the conservative model enlarges the blur.
  bool is_calibrated = false;  ///< On images of the camera, rather than on renders.

  [[nodiscard]] double sigma_px(double blur_px, double noise_over_contrast) const;
  [[nodiscard]] double conservative_sigma_px(double blur_px, double noise_over_contrast) const;
  /// The probability that the true blur lies beyond `blur_factor` sigmas.
  [[nodiscard]] double blur_risk() const;

  bool operator==(const CornerModel&) const = default;
};

/// Each throws InputError.
void validate_window(int window_px);
void validate(const CornerModel& model);

/// From renders, for cameras that have no model of their own.
[[nodiscard]] CornerModel default_corner_model(Refiner refiner, int window_px);

}  // namespace backsight
