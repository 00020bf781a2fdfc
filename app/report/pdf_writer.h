#pragma once

#include <QByteArray>
#include <array>
#include <cstdint>

#include "app/report/report.h"
#include "engine/base/enum_names.h"
#include "engine/base/progress.h"

namespace backsight::report {

enum class Paper : std::uint8_t { a4, letter };

constexpr auto names_of(Paper /*tag*/) {
  return std::to_array<EnumName<Paper>>({{Paper::a4, "a4"}, {Paper::letter, "letter"}});
}

/// Needs a QGuiApplication, for fonts.
[[nodiscard]] QByteArray to_pdf(const Report& report, Paper paper, Progress& progress);

}  // namespace backsight::report
