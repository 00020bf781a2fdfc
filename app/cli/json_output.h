#pragma once

#include <span>

#include <Eigen/Core>
#include <nlohmann/json.hpp>

#include "engine/adjustment/quality.h"
#include "engine/base/message.h"

namespace backsight::cli {

/// Writes infinite and undefined numbers as null.
using Json = nlohmann::ordered_json;

[[nodiscard]] Json json_list(const Eigen::VectorXd& values);
[[nodiscard]] Json json_rows(const Eigen::MatrixXd& matrix);
[[nodiscard]] Json json_of(std::span<const Message> messages);
[[nodiscard]] Json json_of(const HypothesisTest& test);
[[nodiscard]] Json json_of(const Ellipse& ellipse);

[[nodiscard]] std::string json_text(const Json& json);
void print_json(const Json& json);

}  // namespace backsight::cli
