#pragma once

#include <QString>
#include <QTranslator>
#include <array>
#include <cstdint>

#include "engine/base/enum_names.h"
#include "engine/base/message.h"

namespace backsight {

enum class InterfaceLanguage : std::uint8_t { english, german, italian };

constexpr auto names_of(InterfaceLanguage /*tag*/) {
  using enum InterfaceLanguage;
  return std::to_array<EnumName<InterfaceLanguage>>({{english, "en"}, {german, "de"}, {italian, "it"}});
}

/// The first of the user's languages that Backsight has, or English.
[[nodiscard]] InterfaceLanguage system_language();

/// Translates our words and Qt's while it lives. It needs an application object.
class Translation : public QTranslator {
 public:
  explicit Translation(InterfaceLanguage language);

  /// The catalogues have no contexts, so that a term is the same wherever it stands.
  [[nodiscard]] QString translate(const char* context, const char* english, const char* disambiguation,
                                  int count) const override;

 private:
  QTranslator of_qt_;
};

/// For the engine's messages: the installed translation, and the locale's decimal mark.
[[nodiscard]] Language language_on_screen();

}  // namespace backsight
