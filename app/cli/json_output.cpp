#include "app/cli/json_output.h"

#include <iostream>

namespace backsight::cli {

Json json_list(const Eigen::VectorXd& values) {
  return std::vector<double>(values.begin(), values.end());
}

Json json_rows(const Eigen::MatrixXd& matrix) {
  Json rows = Json::array();
  for (const auto& row : matrix.rowwise()) {
    rows.push_back(json_list(row.transpose()));
  }
  return rows;
}

Json json_of(std::span<const Message> messages) {
  Json list = Json::array();
  for (const Message& message : messages) {
    const MessageDefinition definition = definition_of(message.code);
    list.push_back({{"code", definition.name},
                    {"message", to_text(message)},
                    {"severity", std::array{"note", "warning", "error"}.at(
                                     static_cast<std::size_t>(definition.severity))},
                    {"landmarks", message.landmark_ids}});
  }
  return list;
}

Json json_of(const HypothesisTest& test) {
  return {{"statistic", test.exists() ? test.statistic : kUndefined},
          {"critical", test.critical},
          {"passed", test.exists() ? Json(!test.failed()) : Json()}};
}

Json json_of(const Ellipse& ellipse) {
  return {{"major", ellipse.major}, {"minor", ellipse.minor}, {"angle_deg", to_degrees(ellipse.angle_rad)}};
}

std::string json_text(const Json& json) {
  return json.dump(1, ' ', false, Json::error_handler_t::replace);
}

void print_json(const Json& json) {
  std::cout << json_text(json) << '\n';
}

}  // namespace backsight::cli
