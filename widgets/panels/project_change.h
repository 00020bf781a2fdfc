#pragma once

#include <QString>
#include <functional>

#include "engine/project/project.h"

namespace backsight {

/// What a view asks the document to do. It may throw InputError, and then nothing is changed.
using ProjectChange = std::function<void(Project&)>;

/// A typed number, with a decimal point or comma. Throws InputError, naming the field.
[[nodiscard]] double typed_number(const QString& field, const QString& text);

/// Nothing for empty text.
[[nodiscard]] std::optional<double> typed_optional_number(const QString& field, const QString& text);

}  // namespace backsight
