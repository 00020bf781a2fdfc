#pragma once

#include <QLineEdit>

namespace backsight {

/// Lets the field find coordinate systems by name, place or code. Choosing one enters its code.
void offer_coordinate_systems(QLineEdit* field);

}  // namespace backsight
