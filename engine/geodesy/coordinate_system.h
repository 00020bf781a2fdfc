#pragma once

#include <memory>
#include <string>

#include <Eigen/Core>

namespace backsight {

/// A projected or geographic system, through PROJ. Copies are cheap and may be used from any thread.
///
/// Coordinates are easting (or longitude), northing (or latitude), height, whatever order the system itself
/// declares. Heights count from the system's ellipsoid: the geoid's offset is nearly constant over a scene,
/// and so does not move a camera relative to its landmarks.
class CoordinateSystem {
 public:
  /// From an authority code such as "EPSG:32633", WKT or a PROJ string. Throws InputError.
  explicit CoordinateSystem(const std::string& definition);

  [[nodiscard]] const std::string& definition() const;
  [[nodiscard]] const std::string& name() const;
  [[nodiscard]] bool is_geographic() const;

  /// The unit of the system's lengths: that of a projection's axes, otherwise that of the heights.
  [[nodiscard]] const std::string& length_unit_name() const;
  [[nodiscard]] double metres_per_length_unit() const;
  [[nodiscard]] double metres_per_height_unit() const;

  /// Earth-centred coordinates on the system's own datum. These throw InputError outside its domain.
  [[nodiscard]] Eigen::Vector3d to_geocentric_m(const Eigen::Vector3d& coordinates) const;
  [[nodiscard]] Eigen::Vector3d from_geocentric_m(const Eigen::Vector3d& geocentric_m) const;
  [[nodiscard]] Eigen::Vector2d longitude_latitude_rad(const Eigen::Vector3d& coordinates) const;

  /// False when the point is several degrees away from where the system is meant to be used.
  [[nodiscard]] bool is_near_area_of_use(const Eigen::Vector3d& coordinates) const;

  /// Whether the same numbers mean the same place in both, however they are defined.
  [[nodiscard]] bool is_equivalent_to(const CoordinateSystem& other) const;
  /// Whether both have one geodetic datum and count heights alike, so that converting needs no datum shift.
  [[nodiscard]] bool has_datum_of(const CoordinateSystem& other) const;

  /// Longitude and latitude in WGS 84, as good as PROJ's datum shift. Throws InputError.
  [[nodiscard]] Eigen::Vector2d to_wgs84_deg(const Eigen::Vector3d& coordinates) const;

  /// "EPSG:25832" if that says all, otherwise a PROJ string. Throws InputError if there is neither.
  [[nodiscard]] std::string code_or_proj_string() const;

  bool operator==(const CoordinateSystem& other) const { return definition() == other.definition(); }

 private:
  struct Implementation;
  std::shared_ptr<Implementation> implementation_;
};

}  // namespace backsight
