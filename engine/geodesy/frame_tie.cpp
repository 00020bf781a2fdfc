#include "engine/geodesy/frame_tie.h"

#include <cmath>

#include <Eigen/Geometry>
#include <proj_experimental.h>

#include "engine/base/error.h"
#include "engine/geodesy/geodetic.h"
#include "engine/geodesy/proj_objects.h"

namespace backsight {
namespace {

// The orbits' frames since 2011 agree with it within a centimetre.
constexpr const char* kItrf2014 = "EPSG:7789";
constexpr const char* kItrf2014Geographic = "EPSG:7912";
constexpr const char* kEtrf2000 = "EPSG:7931";
constexpr double kRoughAccuracyM = 0.2;

/// PROJ's best operation at a place, among those whose grids are installed. Longitude comes first.
class Operation {
 public:
  Operation(PJ_CONTEXT* context, const PJ* from, const PJ* to, const Geodetic& place) {
    const std::unique_ptr<PJ_OPERATION_FACTORY_CONTEXT, detail::ProjDeleter> factory(
        proj_create_operation_factory_context(context, nullptr));
    const double longitude_deg = to_degrees(place.longitude_rad);
    const double latitude_deg = to_degrees(place.latitude_rad);
    proj_operation_factory_context_set_area_of_interest(context, factory.get(), longitude_deg, latitude_deg,
                                                        longitude_deg + 1e-6, latitude_deg + 1e-6);
    proj_operation_factory_context_set_spatial_criterion(context, factory.get(),
                                                         PROJ_SPATIAL_CRITERION_PARTIAL_INTERSECTION);
    proj_operation_factory_context_set_grid_availability_use(
        context, factory.get(), PROJ_GRID_AVAILABILITY_DISCARD_OPERATION_IF_MISSING_GRID);
    const std::unique_ptr<PJ_OBJ_LIST, detail::ProjDeleter> list(
        proj_create_operations(context, from, to, factory.get()));
    if (list && proj_list_get_count(list.get()) > 0) {
      const detail::ProjObject best(proj_list_get(context, list.get(), 0));
      name_ = proj_get_name(best.get());
      is_ballpark_ = proj_coordoperation_has_ballpark_transformation(context, best.get()) != 0;
      accuracy_m_ = proj_coordoperation_get_accuracy(context, best.get());
      operation_.reset(proj_normalize_for_visualization(context, best.get()));
    }
  }

  /// Not finite on failure.
  [[nodiscard]] Eigen::Vector3d apply(Eigen::Vector3d point, double year) const {
    if (!operation_) {
      return Eigen::Vector3d::Constant(kUndefined);
    }
    proj_trans_generic(operation_.get(), PJ_FWD, &point.x(), 0, 1, &point.y(), 0, 1, &point.z(), 0, 1, &year,
                       0, 1);
    return point;
  }

  [[nodiscard]] const std::string& name() const { return name_; }
  [[nodiscard]] bool is_ballpark() const { return is_ballpark_; }
  /// Negative if PROJ does not know it.
  [[nodiscard]] double accuracy_m() const { return is_ballpark_ ? -1 : accuracy_m_; }

 private:
  detail::ProjObject operation_;
  std::string name_;
  bool is_ballpark_ = true;
  double accuracy_m_ = -1;
};

class Tier {
 public:
  Tier(const std::optional<CoordinateSystem>& system, const LocalFrame& frame, const MapDatum& datum)
      : system_(&system), frame_(&frame), datum_(&datum), place_(geographic_of(Eigen::Vector3d::Zero())) {
    proj_log_level(context(), PJ_LOG_NONE);
    if (system) {
      map_crs_ = detail::parse_crs(context(), system->definition());
    }
  }

  [[nodiscard]] FrameTie tie(double year) {
    const double geoid_m = geoid_height_m();
    const detail::ProjObject geographic = geographic_crs();
    const double unit_rad =
        detail::axis_unit(context(), geographic.get(), 0).value_or(detail::AxisUnit()).in_si;
    const Operation to_itrf(context(), geographic.get(), detail::parse_crs(context(), kItrf2014).get(),
                            place_);
    const auto ecef_at = [&](const Eigen::Vector3d& local_m) {
      const Geodetic own = geographic_of(local_m);
      return to_itrf.apply(
          {own.longitude_rad / unit_rad, own.latitude_rad / unit_rad, own.height_m + geoid_m}, year);
    };
    tie_.origin_ecef_m = ecef_at(Eigen::Vector3d::Zero());
    const Eigen::Vector3d up = (ecef_at({0, 0, 100}) - tie_.origin_ecef_m).normalized();
    const Eigen::Vector3d east = (ecef_at({0, 100, 0}) - tie_.origin_ecef_m).cross(up).normalized();
    tie_.ecef_from_local << east, up.cross(east), up;
    const std::string name = proj_get_name(geographic.get());
    if (!tie_.ecef_from_local.allFinite()) {
      throw InputError(make_message(MessageCode::transformation_missing, name));
    }
    if (const double accuracy_m = name == "ITRF2014" ? 0 : to_itrf.accuracy_m(); accuracy_m < 0) {
      tie_.messages.push_back(make_message(MessageCode::transformation_ballpark, name));
    } else if (accuracy_m > kRoughAccuracyM) {
      tie_.messages.push_back(make_message(MessageCode::transformation_rough, name, accuracy_m));
    } else {
      tie_.messages.push_back(make_message(MessageCode::transformation_used, name, year));
    }
    return tie_;
  }

 private:
  [[nodiscard]] PJ_CONTEXT* context() const { return context_.get(); }

  /// On the map's own datum, with the map's own height.
  [[nodiscard]] Geodetic geographic_of(const Eigen::Vector3d& local_m) const {
    const Eigen::Vector3d coordinates = frame_->to_coordinates(local_m);
    if (const auto& system = *system_) {
      const Eigen::Vector2d angles_rad = system->longitude_latitude_rad(coordinates);
      return {angles_rad.y(), angles_rad.x(), coordinates.z() * system->metres_per_height_unit()};
    }
    const MapDatum& datum = *datum_;
    if (!datum.origin_latitude_deg || !datum.origin_longitude_deg) {
      throw InputError(make_message(MessageCode::map_origin_missing));
    }
    const Geodetic origin{to_radians(*datum.origin_latitude_deg), to_radians(*datum.origin_longitude_deg),
                          datum.origin_height_m};
    return geodetic_of(
        ecef_of(origin) +
        enu_from_ecef(origin).transpose() *
            (Eigen::AngleAxisd(-to_radians(datum.north_deg), Eigen::Vector3d::UnitZ()) * coordinates));
  }

  [[nodiscard]] detail::ProjObject in_three_dimensions(const PJ* crs) const {
    const detail::ProjObject geodetic(proj_crs_get_geodetic_crs(context(), crs));
    return detail::ProjObject(geodetic ? proj_crs_promote_to_3D(context(), nullptr, geodetic.get())
                                       : nullptr);
  }

  [[nodiscard]] detail::ProjObject geographic_crs() const {
    const std::string& given = datum_->realisation;
    if (given.empty() && !map_crs_) {
      return detail::parse_crs(context(), kItrf2014Geographic);
    }
    auto crs =
        in_three_dimensions(given.empty() ? map_crs_.get() : detail::parse_crs(context(), given).get());
    if (!crs || proj_get_type(crs.get()) != PJ_TYPE_GEOGRAPHIC_3D_CRS) {
      throw InputError(make_message(MessageCode::crs_unsupported, given));
    }
    // ETRS89 is a family. EUREF advises this member, and most national networks use it.
    return std::string_view(proj_get_name(crs.get())) == "ETRS89" ? detail::parse_crs(context(), kEtrf2000)
                                                                  : std::move(crs);
  }

  /// The ellipsoidal height of the origin's place at height 0 of a compound system. NaN without its grid.
  [[nodiscard]] double zero_level_m(const PJ* compound, const Eigen::Vector2d& coordinates) const {
    const Operation to_ellipsoid(context(), compound, in_three_dimensions(compound).get(), place_);
    const double height_m = to_ellipsoid.apply({coordinates.x(), coordinates.y(), 0}, HUGE_VAL).z();
    return to_ellipsoid.is_ballpark() || !std::isfinite(height_m) ? kUndefined : height_m;
  }

  double geoid_height_m() {
    const bool is_compound = map_crs_ && proj_get_type(map_crs_.get()) == PJ_TYPE_COMPOUND_CRS;
    const double egm96_m =
        zero_level_m(detail::parse_crs(context(), "EPSG:4326+5773").get(),
                     to_degrees(1) * Eigen::Vector2d(place_.longitude_rad, place_.latitude_rad));
    const HeightType heights = datum_->heights;
    if (heights == HeightType::ellipsoidal ||
        (heights == HeightType::as_system && !is_compound && !datum_->geoid_height_m)) {
      tie_.other_height_type_m = -egm96_m;
      tie_.messages.push_back(make_message(MessageCode::heights_ellipsoidal));
      return 0;
    }
    const double own_m =
        is_compound ? zero_level_m(map_crs_.get(), frame_->to_coordinates(Eigen::Vector3d::Zero()).head<2>())
                    : kUndefined;
    const double known_m = datum_->geoid_height_m.value_or(own_m);
    const double height_m = std::isnan(known_m) ? egm96_m : known_m;
    if (std::isnan(height_m)) {
      throw InputError(make_message(MessageCode::geoid_missing));
    }
    tie_.other_height_type_m = height_m;
    tie_.messages.push_back(
        make_message(std::isnan(known_m) ? MessageCode::geoid_rough : MessageCode::geoid_used, height_m));
    return height_m;
  }

  const std::optional<CoordinateSystem>* system_;
  const LocalFrame* frame_;
  const MapDatum* datum_;
  Geodetic place_;
  std::unique_ptr<PJ_CONTEXT, detail::ProjDeleter> context_{proj_context_create()};
  detail::ProjObject map_crs_;
  FrameTie tie_;
};

}  // namespace

void validate(const MapDatum& datum) {
  require_within(phrase("The geoid height"), datum.geoid_height_m.value_or(0), -200, 200);
  require_within(phrase("The origin's latitude"), datum.origin_latitude_deg.value_or(0), -90, 90);
  require_within(phrase("The origin's longitude"), datum.origin_longitude_deg.value_or(0), -180, 360);
  require_within(phrase("The origin's height"), datum.origin_height_m, -1e4, 1e5);
  require_within(phrase("The azimuth of the y axis"), datum.north_deg, -360, 360);
}

FrameTie tie_frame(const std::optional<CoordinateSystem>& system, const LocalFrame& frame,
                   const MapDatum& datum, GpsTime time) {
  validate(datum);
  return Tier(system, frame, datum).tie(time.decimal_year());
}

}  // namespace backsight
