#pragma once

#include <memory>
#include <optional>
#include <string>

#include <proj.h>

namespace backsight::detail {

struct ProjDeleter {
  void operator()(PJ* object) const { proj_destroy(object); }
  void operator()(PJ_CONTEXT* context) const { proj_context_destroy(context); }
  void operator()(PJ_OPERATION_FACTORY_CONTEXT* factory) const {
    proj_operation_factory_context_destroy(factory);
  }
  void operator()(PJ_OBJ_LIST* list) const { proj_list_destroy(list); }
};
using ProjObject = std::unique_ptr<PJ, ProjDeleter>;

struct AxisUnit {
  std::string name = "metre";
  double in_si = 1;  ///< Metres or radians.
};

/// Nothing if the system has no such axis.
[[nodiscard]] std::optional<AxisUnit> axis_unit(PJ_CONTEXT* context, const PJ* crs, int axis);

/// Drops a tie to WGS 84, such as +towgs84.
[[nodiscard]] ProjObject without_datum_shift(PJ_CONTEXT* context, ProjObject crs);

/// Without its datum shift. Throws InputError.
[[nodiscard]] ProjObject parse_crs(PJ_CONTEXT* context, const std::string& definition);

}  // namespace backsight::detail
