#include "engine/formats/yaml_document.h"

#include "engine/base/error.h"
#include "engine/formats/text_decoding.h"

namespace backsight::detail {

void read_yaml(std::string_view bytes, const std::string& file_name, MessageCode invalid,
               const std::function<void(const YAML::Node&)>& read) {
  at_location({.file = file_name}, [&] {
    std::string text = decode_text(bytes).utf8;
    // OpenCV's "%YAML:1.0" is no valid directive, and older versions leave out the "---" after it.
    if (const std::size_t directive = text.find("%YAML"); directive != std::string::npos) {
      text[directive] = '#';
    }
    // YAML forbids the tabs and no-break spaces that editors and web pages put in.
    for (const std::string_view blank : {"\t", "\u00A0"}) {
      for (std::size_t at = text.find(blank); at != std::string::npos; at = text.find(blank, at)) {
        text.replace(at, blank.size(), blank.size() == 1 ? 3 : 1, ' ');
      }
    }
    try {
      read(YAML::Load(text));
    } catch (const YAML::Exception& error) {
      throw InputError(make_message(invalid, error.msg).at({.file = file_name, .line = error.mark.line + 1}));
    }
  });
}

}  // namespace backsight::detail
