#include "widgets/text/languages.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>

#include "widgets/text/numbers.h"

namespace backsight {

InterfaceLanguage system_language() {
  for (const QString& name : QLocale::system().uiLanguages()) {
    if (const auto language = enum_named<InterfaceLanguage>(name.left(2).toStdString())) {
      return *language;
    }
  }
  return InterfaceLanguage::english;
}

Translation::Translation(InterfaceLanguage language) {
  const QString code = to_qt(name_of(language));
  if (load(":/translations/" + code + ".qm")) {
    if (of_qt_.load("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
      QCoreApplication::installTranslator(&of_qt_);
    }
    QCoreApplication::installTranslator(this);
  }
}

QString Translation::translate(const char* context, const char* english, const char* disambiguation,
                               int count) const {
  const std::string_view owner = context != nullptr ? context : "";
  // Qt's own "Up" or "Left" is a key, not a direction.
  const bool is_ours = owner == "QObject" || owner.starts_with("backsight");
  return is_ours ? QTranslator::translate("", english, disambiguation, count) : QString();
}

Language language_on_screen() {
  return {.translate =
              [](std::string_view english) {
                return QCoreApplication::translate("backsight", std::string(english).c_str()).toStdString();
              },
          .decimal_mark = QLocale().decimalPoint() == "," ? ',' : '.',
          .names_flags = false};
}

}  // namespace backsight
