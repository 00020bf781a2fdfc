#pragma once

#include <memory>
#include <stdexcept>
#include <string_view>

#include "engine/base/message.h"

namespace backsight {

/// A failure that the user can act on. what() is its English text.
class Error : public std::runtime_error {
 public:
  explicit Error(const Message& message);

  [[nodiscard]] const Message& message() const { return *message_; }

 private:
  std::shared_ptr<const Message> message_;  // Shared, since copying an exception must not throw.
};

/// A file or a value is wrong.
class InputError : public Error {
 public:
  using Error::Error;
};

/// The input is well formed, but does not determine a result.
class UnsolvableError : public InputError {
 public:
  using InputError::InputError;
};

/// Each throws an InputError that names the value. NaN and infinity never pass.
void require_finite(std::string_view name, double value);
void require_positive(std::string_view name, double value);
void require_within(std::string_view name, double value, double lowest, double highest);
void require_finite(const Phrase& name, double value);
void require_positive(const Phrase& name, double value);
void require_within(const Phrase& name, double value, double lowest, double highest);

/// Runs `check`, and adds the location to an InputError that lacks one.
template <typename Check>
auto at_location(const FileLocation& location, const Check& check) {
  try {
    return check();
  } catch (const InputError& error) {
    throw InputError(error.message().location ? error.message() : error.message().at(location));
  }
}

}  // namespace backsight
