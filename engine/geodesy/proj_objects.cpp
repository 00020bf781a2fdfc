#include "engine/geodesy/proj_objects.h"

#include "engine/base/error.h"

namespace backsight::detail {

std::optional<AxisUnit> axis_unit(PJ_CONTEXT* context, const PJ* crs, int axis) {
  const ProjObject axes(proj_crs_get_coordinate_system(context, crs));
  const char* name = nullptr;
  double in_si = 1;
  if (!axes || axis >= proj_cs_get_axis_count(context, axes.get()) ||
      proj_cs_get_axis_info(context, axes.get(), axis, nullptr, nullptr, nullptr, &in_si, &name, nullptr,
                            nullptr) == 0) {
    return std::nullopt;
  }
  return AxisUnit{.name = name, .in_si = in_si};
}

ProjObject without_datum_shift(PJ_CONTEXT* context, ProjObject crs) {
  return proj_get_type(crs.get()) == PJ_TYPE_BOUND_CRS ? ProjObject(proj_get_source_crs(context, crs.get()))
                                                       : std::move(crs);
}

ProjObject parse_crs(PJ_CONTEXT* context, const std::string& definition) {
  // PROJ would also take any text for a name and pick the nearest match, which may be a different system.
  const bool is_proj_string =
      definition.find("proj=") != std::string::npos && definition.find('[') == std::string::npos;
  const bool is_definition = is_proj_string || definition.find_first_of(":[") != std::string::npos;
  const std::string text = is_proj_string ? definition + " +type=crs" : definition;
  ProjObject crs(is_definition ? proj_create(context, text.c_str()) : nullptr);
  if (!crs || proj_is_crs(crs.get()) == 0) {
    throw InputError(make_message(MessageCode::crs_unknown, definition));
  }
  return without_datum_shift(context, std::move(crs));
}

}  // namespace backsight::detail
