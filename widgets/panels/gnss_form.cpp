#include "widgets/panels/gnss_form.h"

#include "widgets/text/gnss_facts.h"

namespace backsight {

GnssForm::GnssForm(QWidget* parent) : ProjectForm(parent) {
  add_choice(explain(Term::gnss_mode).name, Term::gnss_mode,
             [](auto& project) -> auto& { return project.gnss.options.mode; });
  add_switch(
      explain(Term::is_static).name, Term::is_static,
      [](const Project& project) { return project.gnss.options.is_static; },
      [](Project& project, bool is_on) { project.gnss.options.is_static = is_on; });
  add_number(Term::mask, [](auto& project) -> auto& { return project.gnss.options.mask_deg; });
  add_number(Term::code_sigma, [](auto& project) -> auto& { return project.gnss.options.code_sigma_m; });
  add_number(Term::phase_sigma, [](auto& project) -> auto& { return project.gnss.options.phase_sigma_m; });
  for (const GnssSystem system : kRangingSystems) {
    add_switch(
        to_qt(name_of(system)), {},
        [system](const Project& project) {
          return std::ranges::count(project.gnss.options.systems, system) > 0;
        },
        [system](Project& project, bool is_on) {
          std::vector<GnssSystem>& systems = project.gnss.options.systems;
          std::erase(systems, system);
          systems = parse_systems(system_letters(systems) + (is_on ? static_cast<char>(system) : ' '));
        });
  }
  add_number(Term::alpha, [](auto& project) -> auto& { return project.settings.levels.alpha; });
  add_number(Term::power, [](auto& project) -> auto& { return project.settings.levels.power; });
}

}  // namespace backsight
