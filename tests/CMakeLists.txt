find_package(Ceres 2.1 REQUIRED)
find_package(GTest REQUIRED)
include(GoogleTest)

set(BACKSIGHT_TEST_DATA "${PROJECT_SOURCE_DIR}/../shared/data"
    CACHE PATH "Third-party data sets; the tests that need them are skipped without")

add_library(test_support STATIC
  support/scenes.cpp
  support/test_files.cpp)
target_link_libraries(test_support PUBLIC Backsight::engine GTest::gmock nlohmann_json::nlohmann_json fmt::fmt)
target_compile_definitions(test_support PRIVATE
  BACKSIGHT_TEST_DATA="${BACKSIGHT_TEST_DATA}"
  BACKSIGHT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

add_executable(engine_tests
  engine/adjustment/quality_test.cpp
  engine/camera/attitude_test.cpp
  engine/camera/camera_test.cpp
  engine/formats/file_io_test.cpp
  engine/formats/opencv_camera_test.cpp
  engine/formats/table_test.cpp
  engine/geodesy/local_frame_test.cpp
  engine/project/project_file_test.cpp
  engine/project/solution_test.cpp
  engine/resection/map_errors_test.cpp
  engine/resection/real_data_test.cpp
  engine/resection/resection_test.cpp
  engine/resection/simulation_test.cpp
  engine/resection/thesis_tables.cpp
  engine/resection/thesis_test.cpp
  engine/stats/stats_test.cpp)
target_link_libraries(engine_tests PRIVATE test_support GTest::gmock_main Ceres::ceres opencv_calib3d)
backsight_precompile(engine_tests <gmock/gmock.h> <random>)
gtest_discover_tests(engine_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)
