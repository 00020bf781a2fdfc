#pragma once

#include <concepts>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "engine/base/message_code.h"

namespace backsight {

enum class Severity : std::uint8_t { note, warning, error };

struct FileLocation {
  std::string file;
  int line = 0;  ///< Counted from 1; 0 stands for the whole file.
};

using MessageArgument = std::variant<std::string, std::int64_t, double>;

/// A code with its arguments, so that programs can act on it and front ends can reword it.
struct Message {
  MessageCode code{};
  std::vector<MessageArgument> arguments;
  std::optional<FileLocation> location;
  std::vector<std::string> landmark_ids;  ///< The landmarks that it leads to.

  [[nodiscard]] Message at(FileLocation where) const;
  [[nodiscard]] Message about(std::vector<std::string> ids) const;
};

struct MessageDefinition {
  std::string_view name;  ///< Stable: scripts read it.
  Severity severity;
  std::string_view english;  ///< A fmt pattern over the arguments.
};

[[nodiscard]] MessageDefinition definition_of(MessageCode code);

/// The English sentence, led by file and line where the message has them.
[[nodiscard]] std::string to_text(const Message& message);

[[nodiscard]] bool contains(std::span<const Message> messages, MessageCode code);

/// "A, B, C", for an argument that names several things.
[[nodiscard]] std::string join_names(std::span<const std::string> names);

template <typename... Arguments>
[[nodiscard]] Message make_message(MessageCode code, const Arguments&... arguments) {
  [[maybe_unused]] const auto convert = []<typename T>(const T& value) -> MessageArgument {
    if constexpr (std::integral<T>) {
      return static_cast<std::int64_t>(value);
    } else if constexpr (std::floating_point<T>) {
      return value;
    } else {
      return std::string(value);
    }
  };
  return {.code = code, .arguments = {convert(arguments)...}};
}

void sort_gravest_first(std::vector<Message>& messages);

}  // namespace backsight
