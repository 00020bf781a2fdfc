#include "widgets/panels/tracking_form.h"

#include "widgets/text/track_facts.h"

namespace backsight {

TrackingForm::TrackingForm(QWidget* parent) : ProjectForm(parent) {
  add_scenario();
  const int start_row = form().rowCount();
  add_title(tr("Start pose"));
  add_vector({"X [m]", "Y [m]", "Z [m]"}, Term::position,
             [](auto& project) -> auto& { return project.tracking.start_position_m; });
  add_vector({tr("Omega [°]"), tr("Phi [°]"), tr("Kappa [°]")}, Term::attitude,
             [](auto& project) -> auto& { return project.tracking.start_omega_phi_kappa_deg; });
  on_refresh([this, start_row, end_row = form().rowCount()](const Project& project) {
    for (int row = 0; row < end_row; ++row) {
      form().setRowVisible(row, (row < start_row) == project.tracking.map_file.empty());
    }
  });
  add_filter();
}

void TrackingForm::add_scenario() {
  add_title(tr("Simulated scenario"));
  add_switch(
      tr("35 corners, not 4"), {},
      [](const Project& project) { return project.tracking.scenario.uses_all_corners; },
      [](Project& project, bool is_on) { project.tracking.scenario.uses_all_corners = is_on; });
  const auto add = [this](const QString& label, auto member) {
    add_number(label, std::nullopt,
               [member](auto& project) -> auto& { return project.tracking.scenario.*member; });
  };
  add(tr("Boards"), &TrackingScenario::boards);
  add(tr("Boards seen"), &TrackingScenario::boards_seen);
  add(tr("Spacing [m]"), &TrackingScenario::spacing_m);
  add(tr("Square [m]"), &TrackingScenario::square_m);
  add(tr("To the wall [m]"), &TrackingScenario::side_m);
  add(tr("First distance [m]"), &TrackingScenario::first_distance_m);
  add(tr("Last distance [m]"), &TrackingScenario::last_distance_m);
  add(tr("Epochs"), &TrackingScenario::epochs);
  add_focal_length([](auto& project) -> auto& { return project.tracking.camera; });
}

void TrackingForm::add_filter() {
  add_title(tr("Filter"));
  add_choice(explain(Term::motion_model).name, Term::motion_model,
             [](auto& project) -> auto& { return project.tracking.options.motion; });
  add_number(tr("Start σ [m]"), Term::start_sigma,
             [](auto& project) -> auto& { return project.tracking.options.start.position_m; });
  add_number(tr("Start σ [rad]"), Term::start_sigma,
             [](auto& project) -> auto& { return project.tracking.options.start.rotation_rad; });
  add_number(tr("Process σ [m]"), Term::process_sigma,
             [](auto& project) -> auto& { return project.tracking.options.process.position_m; });
  add_number(tr("Process σ [rad]"), Term::process_sigma,
             [](auto& project) -> auto& { return project.tracking.options.process.rotation_rad; });
  add_number(Term::pixel_sigma, [](auto& project) -> auto& { return project.tracking.options.pixel_sigma; });
  add_number(Term::alert_limit,
             [](auto& project) -> auto& { return project.tracking.options.alert_limit_m; });
  add_number(Term::requirement, [](auto& project) -> auto& { return project.tracking.options.requirement; });
  add_number(tr("Search limit"), std::nullopt,
             [](auto& project) -> auto& { return project.tracking.options.search_limit; });
}

}  // namespace backsight
