#include "engine/base/error.h"

#include <cmath>

#include <fmt/format.h>

namespace backsight {

Error::Error(const Message& message)
    : std::runtime_error(to_text(message)), message_(std::make_shared<const Message>(message)) {}

void require_finite(std::string_view name, double value) {
  if (!std::isfinite(value)) {
    throw InputError(make_message(MessageCode::value_out_of_range, name, value, "finite"));
  }
}

void require_positive(std::string_view name, double value) {
  require_finite(name, value);
  if (value <= 0) {
    throw InputError(make_message(MessageCode::value_out_of_range, name, value, "above 0"));
  }
}

void require_within(std::string_view name, double value, double lowest, double highest) {
  if (std::isnan(value) || value < lowest || value > highest) {
    throw InputError(make_message(MessageCode::value_out_of_range, name, value,
                                  fmt::format("from {:g} to {:g}", lowest, highest)));
  }
}

}  // namespace backsight
