#include "engine/formats/text_decoding.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <optional>

#include <iconv.h>

#include "engine/base/error.h"

namespace backsight {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kUtf8Mark = "\xEF\xBB\xBF";

std::optional<std::string> to_utf8(std::string_view bytes, const char* encoding) {
  std::string input(bytes);
  std::string output(3 * input.size() + 4, '\0');
  char* read_at = input.data();
  char* write_at = output.data();
  std::size_t input_left = input.size();
  std::size_t output_left = output.size();
  iconv_t converter = iconv_open("UTF-8", encoding);
  iconv(converter, &read_at, &input_left, &write_at, &output_left);
  iconv_close(converter);
  output.resize(output.size() - output_left);
  return input_left == 0 ? std::optional(output) : std::nullopt;
}

/// By the byte-order mark or, for UTF-16 without one, by the zero half of the first characters.
const char* unicode_encoding(std::string_view bytes) {
  if (bytes.starts_with("\xFF\xFE\0\0"sv) || bytes.starts_with("\0\0\xFE\xFF"sv)) {
    return "UTF-32";
  }
  if (bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF")) {
    return "UTF-16";
  }
  if (bytes.size() >= 4 && bytes[1] == '\0' && bytes[3] == '\0') {
    return "UTF-16LE";
  }
  return bytes.size() >= 4 && bytes[0] == '\0' && bytes[2] == '\0' ? "UTF-16BE" : "UTF-8";
}

std::string with_plain_line_ends(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != '\r') {
      result += text[i];
    } else if (!text.substr(i + 1).starts_with('\n')) {
      result += '\n';
    }
  }
  return result;
}

}  // namespace

DecodedText decode_text(std::string_view bytes) {
  auto text = to_utf8(bytes, unicode_encoding(bytes));
  const bool assumed = !text;
  if (assumed) {
    text = to_utf8(bytes, "WINDOWS-1252");
  }
  if (!text || text->find('\0') != std::string::npos) {
    throw InputError(make_message(MessageCode::file_not_text));
  }
  // Files joined end to end have a mark at each joint.
  for (auto at = text->find(kUtf8Mark); at != std::string::npos; at = text->find(kUtf8Mark, at)) {
    text->erase(at, kUtf8Mark.size());
  }
  if (text->ends_with('\x1A')) {  // The end-of-file mark of DOS-era instruments.
    text->pop_back();
  }
  return {.utf8 = with_plain_line_ends(*text), .encoding_assumed = assumed};
}

std::string_view trimmed(std::string_view text) {
  constexpr std::array kBlanks{" "sv, "\t"sv, "\u00A0"sv, "\u200B"sv};
  for (std::size_t size = 0; size != text.size();) {
    size = text.size();
    for (const std::string_view blank : kBlanks) {
      text.remove_prefix(text.starts_with(blank) ? blank.size() : 0);
      text.remove_suffix(text.ends_with(blank) ? blank.size() : 0);
    }
  }
  return text;
}

std::string folded(std::string_view name) {
  std::string result;
  for (const char character : trimmed(name)) {
    const auto byte = static_cast<unsigned char>(character);
    if (byte >= 0x80) {
      result += character;
    } else if (std::isalnum(byte) != 0) {
      result += static_cast<char>(byte >= 'A' && byte <= 'Z' ? byte - 'A' + 'a' : byte);
    }
  }
  return result;
}

}  // namespace backsight
