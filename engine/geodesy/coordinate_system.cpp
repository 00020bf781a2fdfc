#include "engine/geodesy/coordinate_system.h"

#include <cmath>
#include <mutex>
#include <optional>

#include <fmt/format.h>

#include "engine/base/error.h"
#include "engine/base/numbers.h"
#include "engine/geodesy/proj_objects.h"

namespace backsight {
namespace {

using detail::AxisUnit;
using detail::ProjDeleter;
using detail::ProjObject;

struct AreaOfUse {
  double west_deg = 0;
  double south_deg = 0;
  double east_deg = 0;
  double north_deg = 0;
};

std::optional<AreaOfUse> area_of_use(PJ_CONTEXT* context, const PJ* crs) {
  AreaOfUse area;
  const bool known = proj_get_area_of_use(context, crs, &area.west_deg, &area.south_deg, &area.east_deg,
                                          &area.north_deg, nullptr) != 0 &&
                     area.west_deg >= -180;
  return known ? std::optional(area) : std::nullopt;
}

/// A system taken apart, in a context of its own.
struct SystemParts {
  SystemParts(PJ_CONTEXT* context, const std::string& definition)
      : horizontal(detail::parse_crs(context, definition)) {
    if (proj_get_type(horizontal.get()) == PJ_TYPE_COMPOUND_CRS) {
      vertical = detail::without_datum_shift(context,
                                             ProjObject(proj_crs_get_sub_crs(context, horizontal.get(), 1)));
      horizontal = detail::without_datum_shift(
          context, ProjObject(proj_crs_get_sub_crs(context, horizontal.get(), 0)));
    }
  }

  ProjObject horizontal;
  ProjObject vertical;  ///< Null unless it is compound.
};

using ProjContext = std::unique_ptr<PJ_CONTEXT, ProjDeleter>;

ProjContext quiet_context() {
  ProjContext context(proj_context_create());
  proj_log_level(context.get(), PJ_LOG_NONE);
  return context;
}

bool have_same_datum(PJ_CONTEXT* context, const PJ* first, const PJ* second) {
  const ProjObject first_datum(proj_crs_get_datum_forced(context, first));
  const ProjObject second_datum(proj_crs_get_datum_forced(context, second));
  return first_datum && second_datum &&
         proj_is_equivalent_to_with_ctx(context, first_datum.get(), second_datum.get(), PJ_COMP_EQUIVALENT) !=
             0;
}

}  // namespace

struct CoordinateSystem::Implementation {
  std::string definition;
  std::string name;
  bool is_geographic = false;
  AxisUnit length_unit;
  double metres_per_height_unit = 1;
  double radians_per_angle_unit = 0;
  std::optional<AreaOfUse> area;

  std::mutex mutex;  // A PROJ context serves one thread at a time.
  ProjContext context = quiet_context();
  ProjObject geographic_from_system;
  ProjObject geocentric_from_geographic;
  ProjObject wgs84_from_system;  // Made when first needed.

  Eigen::Vector3d transform(const ProjObject& operation, PJ_DIRECTION direction,
                            const Eigen::Vector3d& point) {
    const std::scoped_lock lock(mutex);
    Eigen::Vector3d result = point;
    proj_trans_generic(operation.get(), direction, &result.x(), 0, 1, &result.y(), 0, 1, &result.z(), 0, 1,
                       nullptr, 0, 0);
    if (!result.allFinite()) {
      throw InputError(make_message(MessageCode::outside_crs, point.x(), point.y(), name));
    }
    return result;
  }
};

CoordinateSystem::CoordinateSystem(const std::string& definition)
    : implementation_(std::make_shared<Implementation>()) {
  Implementation& self = *implementation_;
  PJ_CONTEXT* context = self.context.get();
  self.definition = definition;
  self.name = proj_get_name(detail::parse_crs(context, definition).get());
  if (self.name == "unknown") {
    self.name = definition;
  }
  const SystemParts parts(context, definition);
  const ProjObject& horizontal = parts.horizontal;
  const std::optional<AxisUnit> height_unit = parts.vertical
                                                  ? detail::axis_unit(context, parts.vertical.get(), 0)
                                                  : detail::axis_unit(context, horizontal.get(), 2);

  const PJ_TYPE type = proj_get_type(horizontal.get());
  self.is_geographic = type == PJ_TYPE_GEOGRAPHIC_2D_CRS || type == PJ_TYPE_GEOGRAPHIC_3D_CRS;
  const auto unsupported = [&] { return InputError(make_message(MessageCode::crs_unsupported, self.name)); };
  if (!self.is_geographic && type != PJ_TYPE_PROJECTED_CRS) {
    throw unsupported();
  }
  self.length_unit = (self.is_geographic ? height_unit : detail::axis_unit(context, horizontal.get(), 0))
                         .value_or(AxisUnit{});
  self.metres_per_height_unit = height_unit.value_or(self.length_unit).in_si;
  self.area = area_of_use(context, horizontal.get());

  const ProjObject geographic(proj_crs_get_geodetic_crs(context, horizontal.get()));
  self.radians_per_angle_unit = detail::axis_unit(context, geographic.get(), 0).value_or(AxisUnit{}).in_si;
  const ProjObject conversion(
      proj_create_crs_to_crs_from_pj(context, horizontal.get(), geographic.get(), nullptr, nullptr));
  if (!conversion) {
    throw unsupported();
  }
  self.geographic_from_system.reset(proj_normalize_for_visualization(context, conversion.get()));

  const ProjObject ellipsoid(proj_get_ellipsoid(context, geographic.get()));
  double major_m = 0;
  double minor_m = 0;
  proj_ellipsoid_get_parameters(context, ellipsoid.get(), &major_m, &minor_m, nullptr, nullptr);
  self.geocentric_from_geographic.reset(
      proj_create(context, fmt::format("+proj=cart +a={} +b={}", major_m, minor_m).c_str()));
  if (!self.geographic_from_system || !self.geocentric_from_geographic) {
    throw unsupported();
  }
}

const std::string& CoordinateSystem::definition() const {
  return implementation_->definition;
}
const std::string& CoordinateSystem::name() const {
  return implementation_->name;
}
bool CoordinateSystem::is_geographic() const {
  return implementation_->is_geographic;
}
const std::string& CoordinateSystem::length_unit_name() const {
  return implementation_->length_unit.name;
}
double CoordinateSystem::metres_per_length_unit() const {
  return implementation_->length_unit.in_si;
}
double CoordinateSystem::metres_per_height_unit() const {
  return implementation_->metres_per_height_unit;
}

Eigen::Vector2d CoordinateSystem::longitude_latitude_rad(const Eigen::Vector3d& coordinates) const {
  Implementation& self = *implementation_;
  const Eigen::Vector2d angles_rad =
      self.transform(self.geographic_from_system, PJ_FWD, coordinates).head<2>() *
      self.radians_per_angle_unit;
  if (std::abs(angles_rad.x()) > 2 * kPi || std::abs(angles_rad.y()) > kPi / 2) {
    throw InputError(make_message(MessageCode::outside_crs, coordinates.x(), coordinates.y(), self.name));
  }
  return {angles_rad.x(), angles_rad.y()};
}

Eigen::Vector3d CoordinateSystem::to_geocentric_m(const Eigen::Vector3d& coordinates) const {
  Implementation& self = *implementation_;
  const Eigen::Vector2d angles_rad = longitude_latitude_rad(coordinates);
  return self.transform(self.geocentric_from_geographic, PJ_FWD,
                        {angles_rad.x(), angles_rad.y(), coordinates.z() * self.metres_per_height_unit});
}

Eigen::Vector3d CoordinateSystem::from_geocentric_m(const Eigen::Vector3d& geocentric_m) const {
  Implementation& self = *implementation_;
  Eigen::Vector3d geographic = self.transform(self.geocentric_from_geographic, PJ_INV, geocentric_m);
  geographic.head<2>() /= self.radians_per_angle_unit;
  Eigen::Vector3d coordinates = self.transform(self.geographic_from_system, PJ_INV, geographic);
  coordinates.z() = geographic.z() / self.metres_per_height_unit;
  return coordinates;
}

bool CoordinateSystem::is_near_area_of_use(const Eigen::Vector3d& coordinates) const {
  const std::optional<AreaOfUse>& area = implementation_->area;
  if (!area) {
    return true;
  }
  // Wide, since countries stretch one zone over several and some count longitude from their capital.
  constexpr double kLongitudeMarginDeg = 20;
  constexpr double kLatitudeMarginDeg = 3;
  const Eigen::Vector2d place_deg = longitude_latitude_rad(coordinates) * to_degrees(1);
  const double width_deg = area->east_deg - area->west_deg + (area->east_deg < area->west_deg ? 360 : 0);
  const double off_centre_deg = std::remainder(place_deg.x() - area->west_deg - width_deg / 2, 360);
  return std::abs(off_centre_deg) <= width_deg / 2 + kLongitudeMarginDeg &&
         place_deg.y() >= area->south_deg - kLatitudeMarginDeg &&
         place_deg.y() <= area->north_deg + kLatitudeMarginDeg;
}

bool CoordinateSystem::is_equivalent_to(const CoordinateSystem& other) const {
  if (*this == other) {
    return true;
  }
  const ProjContext context = quiet_context();
  const auto easting_first = [&](const CoordinateSystem& system) {
    return ProjObject(proj_normalize_for_visualization(
        context.get(), detail::parse_crs(context.get(), system.definition()).get()));
  };
  const ProjObject first = easting_first(*this);
  const ProjObject second = easting_first(other);
  return first && second &&
         proj_is_equivalent_to_with_ctx(context.get(), first.get(), second.get(),
                                        PJ_COMP_EQUIVALENT_EXCEPT_AXIS_ORDER_GEOGCRS) != 0;
}

bool CoordinateSystem::has_datum_of(const CoordinateSystem& other) const {
  const ProjContext context = quiet_context();
  const SystemParts first(context.get(), definition());
  const SystemParts second(context.get(), other.definition());
  const bool count_heights_alike =
      first.vertical && second.vertical
          ? have_same_datum(context.get(), first.vertical.get(), second.vertical.get())
          : !first.vertical && !second.vertical;
  const ProjObject first_geodetic(proj_crs_get_geodetic_crs(context.get(), first.horizontal.get()));
  const ProjObject second_geodetic(proj_crs_get_geodetic_crs(context.get(), second.horizontal.get()));
  return count_heights_alike && have_same_datum(context.get(), first_geodetic.get(), second_geodetic.get());
}

Eigen::Vector2d CoordinateSystem::to_wgs84_deg(const Eigen::Vector3d& coordinates) const {
  Implementation& self = *implementation_;
  if (const std::scoped_lock lock(self.mutex); !self.wgs84_from_system) {
    const ProjObject shift(
        proj_create_crs_to_crs(self.context.get(), self.definition.c_str(), "EPSG:4326", nullptr));
    self.wgs84_from_system.reset(shift ? proj_normalize_for_visualization(self.context.get(), shift.get())
                                       : nullptr);
    if (!self.wgs84_from_system) {
      throw InputError(make_message(MessageCode::transformation_missing, self.name));
    }
  }
  return self.transform(self.wgs84_from_system, PJ_FWD, coordinates).head<2>();
}

std::string CoordinateSystem::code_or_proj_string() const {
  const ProjContext context = quiet_context();
  const ProjObject crs = detail::parse_crs(context.get(), definition());
  if (definition().starts_with('+') && definition().find('\n') == std::string::npos) {
    return definition();
  }
  if (const char* authority = proj_get_id_auth_name(crs.get(), 0);
      authority != nullptr && std::string_view(authority) == "EPSG") {
    return fmt::format("EPSG:{}", proj_get_id_code(crs.get(), 0));
  }
  const char* text = proj_as_proj_string(context.get(), crs.get(), PJ_PROJ_5, nullptr);
  if (text == nullptr) {
    throw InputError(make_message(MessageCode::crs_unsupported, name()));
  }
  return text;
}

}  // namespace backsight
