#pragma once

#include <QString>
#include <cstdint>

namespace backsight {

enum class Term : std::uint8_t {
  position,
  attitude,
  heading,
  true_heading,
  lens,
  position_error,
  plan_ellipse,
  worst_shift,
  tolerance,
  global_test,
  variance_factor,
  redundancy,
  rms,
  dop,
  condition_number,
  correlation,
  pixel,
  pixel_sigma,
  map_sigma,
  map_common_sigma,
  map_errors,
  estimator,
  pose_model,
  alpha,
  power,
  role,
  use,
  decision,
  residual,
  redundancy_number,
  w,
  mark_test,
  weight,
  mdb,
  mdb_ellipse,
  influence,
  check_point,
  coordinate_system,
  corner_sigma,
  conservative_sigma,
  corner_risks,
  mixture,
  blur,
  window,
  normalised_error,
  lens_parameter,
  model_error,
  coverage,
  gnss_position,
  epoch_status,
  sky_direction,
  range_residual,
  range_sigma,
  range_test,
  range_mdb,
  range_influence,
  code,
  phase,
  satellite_dop,
  gnss_mode,
  is_static,
  mask,
  code_sigma,
  phase_sigma,
  sensor_model,
  antenna_offset,
  lever_arm,
  photo_time,
  clock_offset,
  span,
  height_type,
  geoid_height,
  realisation,
  map_origin,
  integrity_risk,
  fault_probability,
  protection_level,
  receiver_clock,
  street,
  monte_carlo,
  motion_model,
  process_sigma,
  start_sigma,
  alert_limit,
  requirement,
  separation,
  association_risk,
  hazard_risk,
};

struct GlossaryEntry {
  QString name;
  QString explanation;
};

/// The one explanation of each figure, for tooltips and the report's legend alike.
[[nodiscard]] GlossaryEntry explain(Term term);

[[nodiscard]] QString tooltip_for(Term term);

}  // namespace backsight
