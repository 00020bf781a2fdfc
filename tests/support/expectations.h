#pragma once

#include <optional>
#include <stdexcept>

#include <Eigen/Core>
#include <gmock/gmock.h>

#include "engine/base/error.h"

namespace backsight {

/// The message of the InputError that `action` must throw.
template <typename Action>
Message refusal_of(const Action& action) {
  try {
    static_cast<void>(action());
  } catch (const InputError& error) {
    return error.message();
  }
  throw std::logic_error("the input was accepted");
}

/// The value of an optional that must have one.
template <typename Value>
Value present(const std::optional<Value>& value) {
  if (!value) {
    throw std::logic_error("the value is missing");
  }
  return *value;
}

/// Whether no coefficient differs by more than the tolerance.
inline testing::AssertionResult is_near(const Eigen::MatrixXd& actual, const Eigen::MatrixXd& expected,
                                        double tolerance) {
  if (((actual - expected).array().abs() <= tolerance).all()) {
    return testing::AssertionSuccess();
  }
  const Eigen::IOFormat one_line(12, Eigen::DontAlignCols, ", ", "; ");
  return testing::AssertionFailure() << actual.format(one_line) << " is not within " << tolerance << " of "
                                     << expected.format(one_line);
}

}  // namespace backsight
