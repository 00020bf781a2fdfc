#include <stdexcept>

#include "engine/base/message.h"

namespace backsight {
namespace {

/// The translation catalogues collect its last argument.
MessageDefinition entry(std::string_view name, Severity severity, std::string_view english) {
  return {name, severity, english};
}

}  // namespace

MessageDefinition definition_of(MessageCode code) {
  using enum MessageCode;
  using enum Severity;
  switch (code) {
    case file_unreadable:
      return entry("file-unreadable", error, "The file cannot be read: {0}.");
    case file_unwritable:
      return entry("file-unwritable", error,
                   "The file cannot be written: {0}. An earlier file of that name is unchanged.");
    case file_too_large:
      return entry("file-too-large", error, "The file is larger than the limit of {0} MB.");
    case file_not_text:
      return entry("file-not-text", error, "This is not a text file. Save the table as CSV or XLSX.");
    case file_empty:
      return entry("file-empty", error, "The file holds no data.");
    case output_is_input:
      return entry("output-is-input", error,
                   "This file is an input and will not be overwritten. Choose another name.");
    case output_repeated:
      return entry("output-repeated", error, "Two outputs have this name. Choose another for one of them.");
    case encoding_assumed:
      return entry("encoding-assumed", note,
                   "The file is not UTF-8 and was read as Windows-1252. Check names with accents.");
    case column_missing:
      return entry("column-missing", error, "There is no column '{0}'. The header should be {1}.");
    case column_repeated:
      return entry("column-repeated", error, "The columns '{0}' and '{1}' mean the same. Keep one of them.");
    case column_ignored:
      return entry("column-ignored", warning, "The column '{0}' is not used.");
    case columns_unnamed:
      return entry("columns-unnamed", error,
                   "The table has {0} columns and no header. Add a header such as {1}.");
    case row_commented_out:
      return entry("row-commented-out", note, "The row starts with '#' and was skipped as a comment.");
    case field_count:
      return entry("field-count", error, "The row has {0} fields where {1} are expected.");
    case quote_unclosed:
      return entry("quote-unclosed", error, "A quotation mark is not closed.");
    case not_a_number:
      return entry("not-a-number", error, "'{1}' in '{0}' is not a finite number.");
    case ambiguous_number:
      return entry(
          "ambiguous-number", error,
          "The comma in '{0}' could be a decimal mark or a thousands separator. Use one decimal mark "
          "throughout, and no separator.");
    case value_missing:
      return entry("value-missing", error, "'{0}' is empty.");
    case camera_file_invalid:
      return entry("camera-file-invalid", error, "The camera file cannot be used: {0}.");
    case camera_key_missing:
      return entry("camera-key-missing", error, "The camera file lacks '{0}'.");
    case camera_term_unsupported:
      return entry("camera-term-unsupported", error,
                   "The camera uses {0}, which Backsight cannot represent.");
    case camera_model_assumed:
      return entry(
          "camera-model-assumed", warning,
          "The four coefficients were read as k1, k2, p1, p2, but p1 or p2 is unusually large. For a "
          "fisheye lens, add the line 'distortion_model: fisheye'.");
    case project_invalid:
      return entry("project-invalid", error, "This is not a valid Backsight project: {0}.");
    case project_too_new:
      return entry(
          "project-too-new", error,
          "The project has format version {0}, and this Backsight reads up to version {1}. Open it with "
          "a newer Backsight; the file was not changed.");
    case photo_unreadable:
      return entry("photo-unreadable", warning, "The photo cannot be read: {0}.");
    case photo_size_differs:
      return entry("photo-size-differs", warning,
                   "The photo has {0} x {1} px, but was marked at {2} x {3} px.");
    case report_format_unknown:
      return entry("report-format-unknown", error, "A report's name must end in .pdf or .html.");
    case point_cloud_invalid:
      return entry("point-cloud-invalid", error, "The point cloud cannot be read: {0}.");
    case value_out_of_range:
      return entry("value-out-of-range", error, "{0} is {1:g}, but must be {2}.");
    case choice_unknown:
      return entry("choice-unknown", error, "'{0}' is not one of: {1}.");
    case paste_does_not_fit:
      return entry("paste-does-not-fit", error,
                   "The pasted cells do not fit the editable cells from the selection on.");
    case landmark_repeated:
      return entry("landmark-repeated", error, "The landmark {0} is listed twice.");
    case landmark_unknown:
      return entry("landmark-unknown", error, "The landmark {0}, marked in {1}, is not among the landmarks.");
    case mark_repeated:
      return entry("mark-repeated", warning,
                   "The landmark {0} is marked twice in one photo. Remove the duplicate.");
    case photo_repeated:
      return entry("photo-repeated", error, "There is already a photo named {0}.");
    case photo_unknown:
      return entry("photo-unknown", error, "There are no marks for a photo named {0}.");
    case crs_unknown:
      return entry("crs-unknown", error, "The coordinate system '{0}' is not known.");
    case crs_unsupported:
      return entry("crs-unsupported", error,
                   "The coordinate system '{0}' is neither projected nor geographic.");
    case outside_crs:
      return entry(
          "outside-crs", error,
          "The point {0:.3f}, {1:.3f} cannot lie in {2}. Check the system and the order of the axes.");
    case outside_crs_area:
      return entry(
          "outside-crs-area", warning,
          "The landmarks lie at longitude {0:.1f}, latitude {1:.1f}, outside the area of {2}. Check the "
          "system and the order of the axes.");
    case looks_like_degrees:
      return entry("looks-like-degrees", warning,
                   "The landmarks' x and y look like degrees, but were taken as metres. Set the coordinate "
                   "system, for example EPSG:4326.");
    case camera_missing:
      return entry("camera-missing", error, "The photo has no camera. Import a calibration.");
    case camera_size_differs:
      return entry("camera-size-differs", error,
                   "The photo has {0} x {1} px, but its camera is for {2} x {3} px. Scale the camera to the "
                   "photo, or choose another.");
    case too_few_marks:
      return entry("too-few-marks", error, "Too few marks: this pose needs at least {1}, and there are {0}.");
    case collinear_landmarks:
      return entry(
          "collinear-landmarks", error,
          "The marked landmarks are collinear, so the camera could stand anywhere around their line. "
          "Mark a landmark away from it.");
    case duplicate_marks:
      return entry(
          "duplicate-marks", error,
          "{0} and {1} are duplicates: they share one spot in the photo or the map. That leaves too few "
          "distinct marks for a pose.");
    case landmark_behind_camera:
      return entry("landmark-behind-camera", error,
                   "{0} lies behind the camera that fits the other marks, or far outside its view. Check its "
                   "coordinates, or use the estimator 'auto'.");
    case no_pose_found:
      return entry(
          "no-pose-found", error,
          "No camera pose fits these marks. Check the landmarks' ids and coordinates, and the camera.");
    case rank_defect:
      return entry("rank-defect", error, "The observations do not determine: {0}.");
    case not_converged:
      return entry(
          "not-converged", error,
          "The adjustment did not converge. Look for a wrong mark or landmark, or spread the marks more "
          "widely.");
    case no_redundancy:
      return entry(
          "no-redundancy", warning,
          "There are just enough marks for a pose, so nothing is checked: any error would pass. Mark "
          "more landmarks.");
    case global_test_failed:
      return entry(
          "global-test-failed", error,
          "The global test fails ({0:.1f} against {1:.1f}): the residuals are {2:.1f} times what the "
          "sigmas allow, so the stated precision does not hold.");
    case sigma_or_camera_wrong:
      return entry(
          "sigma-or-camera-wrong", warning,
          "No single mark explains the residuals of {0:.2f} px RMS, so the marks were kept. The sigmas "
          "may be too small (by a factor of about {1:.1f}), the camera may not belong to this photo, or "
          "several marks may be wrong.");
    case mark_rejected:
      return entry("mark-rejected", warning, "{0} is about {1:.0f} px off and was left out.");
    case mark_rejected_out_of_view:
      return entry("mark-rejected-out-of-view", warning,
                   "{0} is not in the camera's view and was left out. Check its id and coordinates.");
    case mark_failed_test:
      return entry("mark-failed-test", error,
                   "{0} fails its test: it seems about {1:.0f} px off, and is still in the solution.");
    case marks_inseparable:
      return entry(
          "marks-inseparable", warning,
          "The tests cannot tell {0} apart: the error may be in any of them. Check them, or mark another "
          "landmark near them.");
    case many_marks_rejected:
      return entry(
          "many-marks-rejected", warning,
          "{0} of {1} marks were left out. With so many, the camera may not belong to this photo, or the "
          "landmarks may be mixed up.");
    case mark_uncontrolled:
      return entry("mark-uncontrolled", warning,
                   "Nothing checks {0} in one direction: an error of any size would pass.");
    case mark_weakly_controlled:
      return entry(
          "mark-weakly-controlled", note,
          "Almost nothing checks {0}: an error of {1:.0f} px would pass and move the camera {2:.3f} m.");
    case marks_coincide:
      return entry("marks-coincide", warning,
                   "{0} and {1} share one spot in the photo or the map. One may be a duplicate.");
    case mark_outside_frame:
      return entry("mark-outside-frame", warning,
                   "The mark of {0} at {1:.1f}, {2:.1f} lies outside the camera's frame of {3} x {4} px.");
    case second_pose:
      return entry("second-pose", warning,
                   "A second pose, {0:.2f} m away, fits about as well. Mark a landmark off the plane of the "
                   "others to decide.");
    case weak_geometry:
      return entry(
          "weak-geometry", warning,
          "The geometry is weak: the position's sigma is {0:.0f}% of the distance to the landmarks, and "
          "the figures are rough. Spread the marks more widely.");
    case weak_focal_length:
      return entry(
          "weak-focal-length", warning,
          "The focal length is known only to {0:.0f}%. Mark landmarks at different distances, or use a "
          "calibration.");
    case robust_weights_used:
      return entry(
          "robust-weights-used", note,
          "The pose and its precision use the final weights of '{0}'. Tests, redundancy numbers and MDBs "
          "hold for least squares only, and use the a-priori weights.");
    case camera_uncalibrated:
      return entry(
          "camera-uncalibrated", note,
          "The camera is not calibrated. Its focal length started at {0:.0f} px and was estimated as "
          "{1:.0f} ± {2:.0f} px; the principal point is assumed at the centre.");
    case camera_below_landmarks:
      return entry(
          "camera-below-landmarks", warning,
          "The camera lies {0:.1f} m below level landmarks and looks up. If they are on the ground, it "
          "is underground: x and y may be swapped.");
    case axes_look_swapped:
      return entry(
          "axes-look-swapped", warning,
          "The marks fit {0:.2f} px RMS with the landmarks' x and y swapped. Easting must come first.");
    case pixel_axes_look_swapped:
      return entry("pixel-axes-look-swapped", warning,
                   "The marks fit {0:.2f} px RMS with u and v swapped. u runs to the right and v down.");
    case frame_looks_scaled:
      return entry("frame-looks-scaled", warning,
                   "The marks fit {0:.2f} px RMS with the camera scaled to {1} x {2} px. They may have been "
                   "measured on a resized photo.");
    case check_point_failed:
      return entry("check-point-failed", error,
                   "The check point {0} is {1:.1f} px off, more than the sigmas allow.");
    case precision_outside_tolerance:
      return entry("precision-outside-tolerance", warning,
                   "The position is known to {0:.3f} m (95%), which exceeds the tolerance of {1:.3f} m.");
    case reliability_outside_tolerance:
      return entry(
          "reliability-outside-tolerance", warning,
          "An undetected error in {0} could move the camera {1:.3f} m, which exceeds the tolerance of "
          "{2:.3f} m.");
    case corner_model_invalid:
      return entry("corner-model-invalid", error, "This is not a corner model: {0}.");
    case corner_model_mismatch:
      return entry("corner-model-mismatch", error,
                   "The corner model holds only for the refiner '{0}' with a window of {1} px.");
    case corner_model_default:
      return entry(
          "corner-model-default", note,
          "The corners' sigmas come from a model of rendered images, which is not calibrated for this "
          "camera.");
    case board_size_invalid:
      return entry(
          "board-size-invalid", error,
          "'{0}' is not a board size. Count the inner corners, at least 3 each way, and write them as 9x6.");
    case board_not_found:
      return entry("board-not-found", warning, "No chessboard was found.");
    case board_of_other_size:
      return entry("board-of-other-size", warning,
                   "No board of {0} inner corners was found, but there is: {1}. Count the corners where four "
                   "squares meet, and keep the whole board in view.");
    case board_symmetric:
      return entry(
          "board-symmetric", warning,
          "A board of {0} looks the same after half a turn, so its corners may be counted from either "
          "end. One with an odd and an even side has no such doubt.");
    case board_ambiguous:
      return entry(
          "board-ambiguous", error,
          "The board is symmetric or not the only one. Mark {0} roughly at its first corner, and try again.");
    case board_anchors_wrong:
      return entry(
          "board-anchors-wrong", error,
          "The three landmarks do not span this board: its squares would have sides of {0:.4f} m and "
          "{1:.4f} m, at {2:.1f}°. Check their order and the board's size.");
    case board_name_taken:
      return entry("board-name-taken", error,
                   "A landmark {0} exists elsewhere. Give the board another name.");
    case corners_flagged:
      return entry("corners-flagged", warning, "{0} of {1} corners are flagged '{2}' and have no sigma.");
    case window_too_large:
      return entry(
          "window-too-large", warning,
          "The window of {0} px reaches beyond the squares at {1} corners, which biases them. Choose a "
          "smaller one.");
    case blur_outside_model:
      return entry(
          "blur-outside-model", warning,
          "{0} corners are much sharper or more blurred than the corner model's samples, so their sigmas "
          "are extrapolated.");
    case folder_without_images:
      return entry("folder-without-images", error, "No images can be read from this folder: {0}.");
    case image_sizes_differ:
      return entry(
          "image-sizes-differ", error,
          "The image has {0} x {1} px, but the first has {2} x {3} px. All must be from one camera, and "
          "stored the same way up.");
    case stack_duplicates:
      return entry("stack-duplicates", warning, "{0} of {1} frames are duplicates and were left out.");
    case stack_board_lost:
      return entry("stack-board-lost", warning,
                   "The board moved or was hidden in {0} of {1} frames, which were left out.");
    case stack_moved:
      return entry(
          "stack-moved", warning,
          "The board or the camera moved by {0:.3f} px RMS. The motion that the corners share was taken "
          "off, but a steadier stack is better.");
    case stack_light_changed:
      return entry(
          "stack-light-changed", warning,
          "The light changed: {0}% of the corners' measurements have an unusual contrast and were left out.");
    case stack_unusable:
      return entry(
          "stack-unusable", error,
          "No corner has {1} different frames in which it is at rest, evenly lit and not flagged. {0}");
    case blur_range_narrow:
      return entry(
          "blur-range-narrow", warning,
          "The stacks' blur runs from {0:.2f} to {1:.2f} px, which determines only {2} of the 3 "
          "coefficients. The rest of the curve's shape is the default's. Add stacks at another focus.");
    case too_few_views:
      return entry("too-few-views", error,
                   "A calibration needs at least {1} views of a board, and there are {0}.");
    case calibration_failed:
      return entry(
          "calibration-failed", error,
          "No camera fits these boards. Check the lens model, and that all photos are from one camera at "
          "one zoom.");
    case calibration_weak:
      return entry("calibration-weak", warning,
                   "The geometry is weak: the boards' tilts differ by at most {0:.0f}°, and focal length or "
                   "principal point is uncertain by {1:.1f}% of the focal length. Add photos with the board "
                   "tilted by 30° or more in different directions.");
    case calibration_coverage:
      return entry(
          "calibration-coverage", warning,
          "The boards cover only {0:.0f}% of the frame, and the distortion elsewhere is extrapolated. "
          "Add photos with the board in the corners.");
    case calibration_view_poor:
      return entry(
          "calibration-view-poor", warning,
          "This board fits with {0:.2f} px RMS, where {1:.2f} px is usual. It may have been bent or moving.");
    case calibration_misfit:
      return entry(
          "calibration-misfit", warning,
          "The boards fit poorly, with {0:.2f} px RMS. The lens model may be wrong, or zoom or focus "
          "changed between the photos.");
    case gnss_file_unknown:
      return entry("gnss-file-unknown", error,
                   "This is none of RINEX, Hatanaka, SP3, clock RINEX, IONEX, DCB, Bias-SINEX or ANTEX.");
    case gnss_file_invalid:
      return entry("gnss-file-invalid", error, "The file cannot be used: {0}.");
    case gnss_file_ignored:
      return entry("gnss-file-ignored", note, "This is no GNSS file, and was passed over.");
    case job_failed:
      return entry("job-failed", error, "The computation failed: {0}.");
    case file_cut_off:
      return entry("file-cut-off", warning, "The file is cut off here. The records before are used.");
    case too_many_records:
      return entry("too-many-records", error, "The file has more than {0} records. Split it.");
    case epochs_out_of_order:
      return entry(
          "epochs-out-of-order", warning,
          "The epochs were not in the order of time. They were sorted, and {0} repeated ones dropped.");
    case observations_missing:
      return entry("observations-missing", error, "There is no RINEX observation file among the GNSS files.");
    case observations_not_used:
      return entry("observations-not-used", note,
                   "A job has one observation file, and this further one is not used.");
    case ranges_missing:
      return entry("ranges-missing", error,
                   "The observation file has no code on the first frequency of the chosen systems.");
    case orbits_missing:
      return entry("orbits-missing", error,
                   "There are no orbits. Add a navigation file or an SP3 file of {0}.");
    case product_gap:
      return entry("product-gap", warning, "The {0} cover {1}, but the observations {2}.");
    case satellites_without_orbit:
      return entry("satellites-without-orbit", warning,
                   "{0} had no orbit or clock for some or all of the time, and could not be used then.");
    case satellites_unhealthy:
      return entry("satellites-unhealthy", note,
                   "{0}: marked unhealthy by the navigation message, and left out.");
    case broadcast_orbits_used:
      return entry("broadcast-orbits-used", warning,
                   "{0:.0f}% of the ranges of {1} use broadcast orbits and clocks, which are good to about "
                   "{2:.1f} m. An SP3 file brings that to 0.1 m.");
    case sp3_clocks_used:
      return entry(
          "sp3-clocks-used", note,
          "Satellite clocks are interpolated in the SP3 file, which is good to about 0.1 m. A clock file "
          "brings that to 0.03 m.");
    case klobuchar_used:
      return entry("klobuchar-used", warning,
                   "{0:.0f}% of the ranges use the broadcast ionosphere model, which leaves metres of error, "
                   "above all in height. An IONEX file removes most of it.");
    case ionosphere_missing:
      return entry(
          "ionosphere-missing", warning,
          "{0:.0f}% of the ranges have no ionosphere model, and the height can be off by 10 m or more. "
          "Add an IONEX file or a GPS navigation file.");
    case code_biases_missing:
      return entry(
          "code-biases-missing", warning,
          "Code biases of {0} are missing, which adds up to {1:.1f} m to the sigma of a range. Add DCB "
          "or Bias-SINEX files.");
    case satellite_antennas_missing:
      return entry(
          "satellite-antennas-missing", warning,
          "Antenna offsets of {0} are missing, and typical ones are used, which adds up to {1:.1f} m to "
          "the sigma of a range. Add an ANTEX file.");
    case receiver_antenna_missing:
      return entry("receiver-antenna-missing", note,
                   "No ANTEX file has the receiver's antenna '{0}', so its phase centre is taken to be its "
                   "reference point. That puts the height about 0.1 m too high.");
    case phases_missing:
      return entry("phases-missing", warning,
                   "No carrier phase could be used, so the filter has only the code.");
    case epochs_unsolved:
      return entry("epochs-unsolved", warning, "{0} of {1} epochs have no position. Each states its reason.");
    case epochs_unchecked:
      return entry("epochs-unchecked", warning,
                   "{0} of {1} epochs have no satellite to spare, so nothing checks their positions.");
    case epochs_failed:
      return entry(
          "epochs-failed", warning,
          "{0} of {1} epochs fail their tests, and their sigmas do not hold. Signals may be reflected, "
          "or the code sigma may be too small for this receiver.");
    case ranges_rejected:
      return entry("ranges-rejected", note,
                   "{0} of {1} ranges failed their tests and were left out, most often those of {2}.");
    case cycle_slips:
      return entry("cycle-slips", note, "The tests found {0} cycle slips that the receiver had not flagged.");
    case map_origin_missing:
      return entry(
          "map-origin-missing", error,
          "GNSS cannot be tied to this map. Give its coordinate system, or the latitude and longitude of "
          "its origin.");
    case transformation_missing:
      return entry("transformation-missing", error, "PROJ has no transformation from {0} to the ITRF.");
    case transformation_ballpark:
      return entry(
          "transformation-ballpark", warning,
          "PROJ knows no shift between the map's datum ({0}) and the ITRF, and takes them for the same. "
          "That can be wrong by one metre or by hundreds. Name the datum's realisation.");
    case transformation_rough:
      return entry("transformation-rough", warning,
                   "PROJ has only a rough transformation from {0} to the ITRF, good to about {1:.1f} m. That "
                   "error is not in the sigmas. Name the datum's realisation.");
    case transformation_used:
      return entry("transformation-used", note,
                   "The map is taken to be in {0}, and is tied to the ITRF at the epoch {1:.2f}.");
    case heights_ellipsoidal:
      return entry("heights-ellipsoidal", note, "The map's heights are taken as ellipsoidal.");
    case geoid_used:
      return entry("geoid-used", note, "The map's heights count from a geoid {0:.3f} m above the ellipsoid.");
    case geoid_rough:
      return entry(
          "geoid-rough", warning,
          "The map's heights count from a geoid, taken from EGM96 as {0:.2f} m above the ellipsoid. That "
          "can be off by a metre, which is not in the sigmas. Enter the local geoid height.");
    case geoid_missing:
      return entry("geoid-missing", error, "PROJ has no geoid model here. Enter the geoid height.");
    case photo_time_missing:
      return entry("photo-time-missing", error, "The photo has no EXIF time. Pick its epoch.");
    case photo_time_outside:
      return entry("photo-time-outside", error,
                   "The photo's time is {0} in GPS time, but the observations cover {1}, or have a gap then. "
                   "Check the camera's clock offset.");
    case photo_ambiguous:
      return entry("photo-ambiguous", error,
                   "The marks are of {0} photos, and one epoch fits only one. Choose it with --image.");
    case epoch_not_simultaneous:
      return entry(
          "epoch-not-simultaneous", warning,
          "The nearest epoch is {0:.1f} s from the photo. That is right only if the antenna stood still.");
    case too_few_observations:
      return entry("too-few-observations", error,
                   "Too few observations: {0} satellites and {1} marks cannot determine {2} unknowns. Each "
                   "satellite gives one equation, and each mark two.");
    case too_few_satellites:
      return entry("too-few-satellites", error,
                   "No two satellites of one system can be used, so the ranges add nothing.");
    case no_joint_pose:
      return entry(
          "no-joint-pose", error,
          "No pose fits these marks and ranges. Check the map's datum and heights, and the landmarks' ids.");
    case nothing_to_spare:
      return entry("nothing-to-spare", warning,
                   "There are just enough observations, so nothing is checked: any error would pass.");
    case range_rejected:
      return entry("range-rejected", warning, "The range of {0} is about {1:.1f} m off and was left out.");
    case range_failed_test:
      return entry(
          "range-failed-test", error,
          "The range of {0} fails its test: it seems about {1:.1f} m off, and is still in the solution.");
    case range_uncontrolled:
      return entry("range-uncontrolled", warning,
                   "Nothing checks the range of {0}: an error of any size would pass.");
    case many_observations_rejected:
      return entry(
          "many-observations-rejected", warning,
          "{0} of {1} observations were left out. With so many, those that remain may agree by chance.");
    case sensors_disagree:
      return entry(
          "sensors-disagree", error,
          "GNSS puts the antenna {0:.1f} m east, {1:.1f} m north and {2:.1f} m above where the marks do. "
          "The map's datum or height type is likely wrong, or the photo's time, or the lever arm.");
    case antenna_offset_implausible:
      return entry(
          "antenna-offset-implausible", error,
          "The antenna comes out {0:.1f} m above the camera. The map's heights are likely of another "
          "type than stated.");
    case likely_geoid:
      return entry(
          "likely-geoid", error,
          "That is about the geoid's height here, {0:.1f} m: ellipsoidal heights and heights above the "
          "geoid are likely mixed up.");
    case protection_unavailable:
      return entry(
          "protection-unavailable", note,
          "There is no protection level at this risk: a test fails, an unchecked observation could move "
          "the camera, or two faults at once are too likely.");
    case estimator_replaced:
      return entry(
          "estimator-replaced", note,
          "The joint adjustment rejects faults as 'auto' does. The estimator '{0}' applies only to the "
          "resection.");
    case lever_arm_ignored:
      return entry("lever-arm-ignored", warning,
                   "GNSS alone has no attitude, so the lever arm is left out of this position.");
    case satellite_invalid:
      return entry("satellite-invalid", error,
                   "'{0}' is listed twice, or is no satellite of G, R, E or C, such as G07.");
    case sky_not_covered:
      return entry("sky-not-covered", error,
                   "The navigation file has no satellite in view at {0}. It covers {1}.");
    case landmarks_out_of_view:
      return entry("landmarks-out-of-view", warning, "The camera does not see {0}.");
    case feature_repeated:
      return entry("feature-repeated", error, "The feature {1} of {0} is listed twice.");
    case feature_unknown:
      return entry("feature-unknown", error, "No landmark of the map has the feature '{0}'.");
    case epoch_invalid:
      return entry("epoch-invalid", error,
                   "The epoch {0:g} is not a whole number, or the epochs span more than {1}.");
    case search_limit_reached:
      return entry(
          "search-limit-reached", warning,
          "At {0} epochs the search reached its limit of {1} steps. Their bounds still hold, and count "
          "all that was not searched as possible.");
    case detections_spurious:
      return entry("detections-spurious", warning, "{0} detections fit no landmark, and were left out.");
    case track_inconsistent:
      return entry(
          "track-inconsistent", error,
          "At {0} epochs the detections do not fit the prediction within the sigmas, first at epoch {1}. "
          "The risk is set to 1 from there on.");
    case risk_above_requirement:
      return entry("risk-above-requirement", warning,
                   "The bound on a wrong association exceeds {1:.0e} at {0} epochs.");
    case track_start_missing:
      return entry("track-start-missing", error,
                   "There is no start pose. Give one, or a project whose first photo can be resected.");
    case time_invalid:
      return entry("time-invalid", error, "'{0}' is not a GPS time such as 2020-06-25T01:00:00.");
    case limit_exceeded:
      return entry("limit-exceeded", error, "The file is beyond a limit: it has more than {0}.");
    case format_invalid:
      return entry("format-invalid", error, "The file cannot be read as {0}: {1}.");
    case records_skipped:
      return entry("records-skipped", warning,
                   "Records that were passed over, since {1}: {0}. This is the first.");
    case sheet_assumed:
      return entry("sheet-assumed", note, "The workbook has several sheets, and '{0}' was read.");
    case columns_invalid:
      return entry("columns-invalid", error,
                   "'{0}' does not name the columns. List each of {1} once, in the file's order, with - for "
                   "a column to skip.");
    case columns_assumed:
      return entry("columns-assumed", warning,
                   "The table has no header, and was read as id, easting, northing, height. Check that "
                   "northing does not come first.");
    case columns_matched:
      return entry("columns-matched", note, "The columns {0} were read as {1}.");
    case foot_ambiguous:
      return entry("foot-ambiguous", error,
                   "The file is in feet, which may be international or US survey feet. Give its unit or its "
                   "coordinate system.");
    case unit_converted:
      return entry("unit-converted", note, "Lengths were converted from {0}.");
    case degrees_need_system:
      return entry("degrees-need-system", error,
                   "The landmarks' x and y look like degrees of longitude and latitude. They need a "
                   "geographic coordinate system, for example EPSG:4326.");
    case landmarks_repeated:
      return entry("landmarks-repeated", warning, "Rows that repeat an id: {0}, first {1}. {2}");
    case heights_differ:
      return entry("heights-differ", warning,
                   "{0} and {1} have one place but different heights. They may be the same point.");
    case marks_unpinned:
      return entry("marks-unpinned", note,
                   "Marks that are not pinned in Metashape, and were imported as excluded: {0}.");
    case points_missing:
      return entry("points-missing", error, "The file holds no points that can be used, since {0}.");
    case marks_missing:
      return entry("marks-missing", error, "The file holds no marks.");
    case crs_adopted:
      return entry("crs-adopted", note, "The coordinate system was set to {0}.");
    case crs_overridden:
      return entry("crs-overridden", warning,
                   "The file states {0}, but its numbers were taken to be in {1}.");
    case crs_converted:
      return entry("crs-converted", note, "The points were converted from {0} to {1}.");
    case crs_differs:
      return entry("crs-differs", error,
                   "The file is in {0} and the project in {1}, which have different datums. Transform the "
                   "points first.");
    case crs_needed:
      return entry("crs-needed", error, "{0} needs a coordinate system, and the project has none.");
    case camera_size_missing:
      return entry("camera-size-missing", warning, "The camera file does not give the size of its photos.");
    case camera_ambiguous:
      return entry("camera-ambiguous", warning, "The file holds several cameras: {0}.");
    case marks_not_exported:
      return entry("marks-not-exported", note,
                   "Marks that are rejected, excluded or switched off, and were left out of {1}: {0}.");
    case poses_not_passed:
      return entry("poses-not-passed", warning,
                   "{1} has no place for a verdict, and holds poses that did not pass: {0}.");
    case name_has_blanks:
      return entry("name-has-blanks", warning, "The name '{0}' has blanks, at which {1} cuts it off.");
    case local_frame_used:
      return entry("local-frame-used", note,
                   "The coordinates in {3} are metres east, north and up from {0}, {1}, {2}.");
  }
  throw std::logic_error("message code without a definition");
}

}  // namespace backsight
