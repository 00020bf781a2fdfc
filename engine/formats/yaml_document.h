#pragma once

#include <functional>
#include <string>
#include <string_view>

#include <yaml-cpp/yaml.h>

#include "engine/base/message_code.h"
#include "engine/corners/corner_model.h"

/// What the readers of YAML share.
namespace backsight::detail {

/// Parses YAML as OpenCV and people write it, or JSON, and hands it to `read`. YAML's own exceptions become
/// InputErrors of the given code, and every InputError gets the file's name.
void read_yaml(std::string_view bytes, const std::string& file_name, MessageCode invalid,
               const std::function<void(const YAML::Node&)>& read);

[[nodiscard]] CornerModel corner_model_from(const YAML::Node& node);

}  // namespace backsight::detail
