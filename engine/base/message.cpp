#include "engine/base/message.h"

#include <algorithm>
#include <utility>

#include <fmt/args.h>
#include <fmt/format.h>

namespace backsight {

Message Message::at(FileLocation where) const {
  Message located = *this;
  located.location = std::move(where);
  return located;
}

Message Message::about(std::vector<std::string> ids) const {
  Message linked = *this;
  linked.landmark_ids = std::move(ids);
  return linked;
}

std::string to_text(const Message& message) {
  fmt::dynamic_format_arg_store<fmt::format_context> store;
  for (const MessageArgument& argument : message.arguments) {
    std::visit([&store](const auto& value) { store.push_back(value); }, argument);
  }
  std::string sentence = fmt::vformat(definition_of(message.code).english, store);
  if (!message.location) {
    return sentence;
  }
  const auto& [file, line] = *message.location;
  return line > 0 ? fmt::format("{}, line {}: {}", file, line, sentence)
                  : fmt::format("{}: {}", file, sentence);
}

bool contains(std::span<const Message> messages, MessageCode code) {
  return std::ranges::find(messages, code, &Message::code) != messages.end();
}

std::string join_names(std::span<const std::string> names) {
  return fmt::format("{}", fmt::join(names, ", "));
}

void sort_gravest_first(std::vector<Message>& messages) {
  std::ranges::stable_sort(messages, std::greater{},
                           [](const Message& message) { return definition_of(message.code).severity; });
}

}  // namespace backsight
