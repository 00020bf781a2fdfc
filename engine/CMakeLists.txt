add_library(backsight_engine STATIC
  adjustment/data_snooping.cpp
  adjustment/least_squares.cpp
  adjustment/normal_equations.cpp
  adjustment/quality.cpp
  adjustment/robust_weights.cpp
  base/error.cpp
  base/message.cpp
  base/message_catalogue.cpp
  camera/attitude.cpp
  camera/camera.cpp
  corners/target_centre.cpp
  formats/delimited_text.cpp
  formats/file_io.cpp
  formats/las_cloud.cpp
  formats/mark_table.cpp
  formats/number_text.cpp
  formats/opencv_camera.cpp
  formats/ply_cloud.cpp
  formats/point_cloud.cpp
  formats/point_table.cpp
  formats/table_reader.cpp
  formats/text_decoding.cpp
  geodesy/coordinate_system.cpp
  geodesy/local_frame.cpp
  project/assessment.cpp
  project/editing.cpp
  project/estimator_comparison.cpp
  project/guidance.cpp
  project/pose_figures.cpp
  project/project.cpp
  project/project_file.cpp
  project/solution.cpp
  resection/camera_fault.cpp
  resection/competing_poses.cpp
  resection/consensus.cpp
  resection/estimation.cpp
  resection/findings.cpp
  resection/level_pose.cpp
  resection/mix_ups.cpp
  resection/resection.cpp
  resection/resection_model.cpp
  resection/screening.cpp
  resection/three_point_pose.cpp
  resection/unknown.cpp
  simulation/convex_solid.cpp
  simulation/facade.cpp
  simulation/facade_materials.cpp
  simulation/random_scene.cpp
  stats/distributions.cpp
  stats/error_ellipse.cpp
  stats/test_thresholds.cpp)
add_library(Backsight::engine ALIAS backsight_engine)
target_include_directories(backsight_engine PUBLIC "${PROJECT_SOURCE_DIR}")
target_compile_features(backsight_engine PUBLIC cxx_std_20)
target_link_libraries(backsight_engine
  PUBLIC Eigen3::Eigen opencv_core
  PRIVATE Boost::headers fmt::fmt nlohmann_json::nlohmann_json opencv_imgproc PkgConfig::PROJ yaml-cpp)
