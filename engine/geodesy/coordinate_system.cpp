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
  std::unique_ptr<PJ_CONTEXT, ProjDeleter> context{proj_context_create()};
  ProjObject geographic_from_system;
  ProjObject geocentric_from_geographic;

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
  proj_log_level(context, PJ_LOG_NONE);

  ProjObject horizontal = detail::parse_crs(context, definition);
  self.definition = definition;
  self.name = proj_get_name(horizontal.get());
  if (self.name == "unknown") {
    self.name = definition;
  }
  std::optional<AxisUnit> height_unit;
  if (proj_get_type(horizontal.get()) == PJ_TYPE_COMPOUND_CRS) {
    const ProjObject vertical =
        detail::without_datum_shift(context, ProjObject(proj_crs_get_sub_crs(context, horizontal.get(), 1)));
    height_unit = detail::axis_unit(context, vertical.get(), 0);
    horizontal =
        detail::without_datum_shift(context, ProjObject(proj_crs_get_sub_crs(context, horizontal.get(), 0)));
  } else {
    height_unit = detail::axis_unit(context, horizontal.get(), 2);
  }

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

}  // namespace backsight
