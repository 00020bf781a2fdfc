#pragma once

#include <QDate>

#include "app/report/report.h"
#include "engine/base/progress.h"
#include "engine/project/solution.h"

namespace backsight::report {

/// Reads the photos, for their pictures and checksums. The figures refer to `project` and `solution`, which
/// must outlive the report.
[[nodiscard]] Report resection_report(const Project& project, const Solution& solution, const QDate& date,
                                      Progress& progress);

}  // namespace backsight::report
