#pragma once

#include <QWidget>
#include <filesystem>
#include <optional>

#include "app/files/importing.h"

namespace backsight {

/// Asks what must be known to import the file: always for points and marks if `shows_preview`, otherwise only
/// where the file leaves a doubt. Nothing if the user gives up. Throws InputError.
[[nodiscard]] std::optional<ImportOptions> ask_import_options(QWidget* parent, const Project& project,
                                                              InputKind kind,
                                                              const std::filesystem::path& file,
                                                              bool shows_preview);

[[nodiscard]] QString camera_filter();

}  // namespace backsight
