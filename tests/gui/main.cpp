#include <QApplication>

#include <gmock/gmock.h>

#include "tests/support/test_files.h"

int main(int argc, char** argv) {
  testing::InitGoogleMock(&argc, argv);
  const backsight::TemporaryFolder settings;
  qputenv("XDG_CONFIG_HOME", settings.path().c_str());
  QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
  const QApplication application(argc, argv);
  QApplication::setOrganizationName("backsight");
  QApplication::setApplicationName("backsight");
  QLocale::setDefault(QLocale::c());
  return RUN_ALL_TESTS();
}
