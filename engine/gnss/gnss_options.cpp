#include "engine/gnss/gnss_options.h"

#include <algorithm>
#include <cctype>

#include "engine/base/error.h"

namespace backsight {

void validate(const GnssOptions& options) {
  require_within(phrase("The elevation mask"), options.mask_deg, 0, 89);
  require_within(phrase("The code sigma"), options.code_sigma_m, 0.01, 1000);
  require_within(phrase("The phase sigma"), options.phase_sigma_m, 0.001, 1);
  validate(options.levels);
}

std::vector<GnssSystem> parse_systems(std::string_view letters) {
  std::string upper(letters);
  std::ranges::transform(upper, upper.begin(),
                         [](unsigned char letter) { return static_cast<char>(std::toupper(letter)); });
  if (upper.find_first_not_of("GREC, ") != std::string::npos) {
    throw InputError(make_message(MessageCode::choice_unknown, letters, "G, R, E, C"));
  }
  std::vector<GnssSystem> systems;
  std::ranges::copy_if(kRangingSystems, std::back_inserter(systems), [&](GnssSystem system) {
    return upper.find(static_cast<char>(system)) != std::string::npos;
  });
  return systems;
}

std::string system_letters(const std::vector<GnssSystem>& systems) {
  std::string letters(systems.size(), ' ');
  std::ranges::transform(systems, letters.begin(),
                         [](GnssSystem system) { return static_cast<char>(system); });
  return letters;
}

}  // namespace backsight
