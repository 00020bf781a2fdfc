#pragma once

#include <QByteArray>

#include "app/report/report.h"

namespace backsight::report {

/// One file that needs no other: figures are inline SVG, and photos data URLs. Needs a QGuiApplication.
[[nodiscard]] QByteArray to_html(const Report& report);

}  // namespace backsight::report
