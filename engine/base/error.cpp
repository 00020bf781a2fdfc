#include "engine/base/error.h"

#include <cmath>

namespace backsight {
namespace {

void check_finite(const auto& name, double value) {
  if (!std::isfinite(value)) {
    throw InputError(make_message(MessageCode::value_out_of_range, name, value, phrase("finite")));
  }
}

void check_positive(const auto& name, double value) {
  check_finite(name, value);
  if (value <= 0) {
    throw InputError(make_message(MessageCode::value_out_of_range, name, value, phrase("above 0")));
  }
}

void check_within(const auto& name, double value, double lowest, double highest) {
  if (std::isnan(value) || value < lowest || value > highest) {
    throw InputError(make_message(MessageCode::value_out_of_range, name, value,
                                  phrase("from {0:g} to {1:g}", lowest, highest)));
  }
}

}  // namespace

Error::Error(const Message& message)
    : std::runtime_error(to_text(message)), message_(std::make_shared<const Message>(message)) {}

void require_finite(std::string_view name, double value) {
  check_finite(name, value);
}

void require_positive(std::string_view name, double value) {
  check_positive(name, value);
}

void require_within(std::string_view name, double value, double lowest, double highest) {
  check_within(name, value, lowest, highest);
}

void require_finite(const Phrase& name, double value) {
  check_finite(name, value);
}

void require_positive(const Phrase& name, double value) {
  check_positive(name, value);
}

void require_within(const Phrase& name, double value, double lowest, double highest) {
  check_within(name, value, lowest, highest);
}

}  // namespace backsight
