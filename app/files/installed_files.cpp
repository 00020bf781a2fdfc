#include "app/files/installed_files.h"

#include <QCoreApplication>

#include "widgets/text/numbers.h"

namespace backsight {

std::filesystem::path installed_folder() {
  return to_path(QCoreApplication::applicationDirPath()).parent_path() / "share" / "backsight";
}

}  // namespace backsight
