find_package(benchmark REQUIRED)
find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)
include(GoogleTest)

set(BACKSIGHT_TEST_DATA "${PROJECT_SOURCE_DIR}/../shared/data"
    CACHE PATH "Third-party data sets; the tests that need them are skipped without")

add_library(test_support STATIC
  support/archives.cpp
  support/board_scenes.cpp
  support/gnss_scenes.cpp
  support/random_project.cpp
  support/scenes.cpp
  support/test_files.cpp)
target_link_libraries(test_support PUBLIC Backsight::engine GTest::gmock nlohmann_json::nlohmann_json fmt::fmt PRIVATE PkgConfig::LibArchive)
target_compile_definitions(test_support PRIVATE
  BACKSIGHT_TEST_DATA="${BACKSIGHT_TEST_DATA}"
  BACKSIGHT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

add_executable(engine_tests
  engine/adjustment/quality_test.cpp
  engine/base/message_test.cpp
  engine/calibration/calibration_test.cpp
  engine/camera/attitude_test.cpp
  engine/camera/camera_test.cpp
  engine/corners/boards_test.cpp
  engine/corners/model_calibration_test.cpp
  engine/corners/refinement_test.cpp
  engine/corners/target_centre_test.cpp
  engine/exchange/camera_files_test.cpp
  engine/exchange/point_files_test.cpp
  engine/exchange/round_trip_test.cpp
  engine/formats/file_io_test.cpp
  engine/formats/gnss_files_test.cpp
  engine/formats/opencv_camera_test.cpp
  engine/formats/point_cloud_test.cpp
  engine/formats/table_test.cpp
  engine/geodesy/frame_tie_test.cpp
  engine/geodesy/local_frame_test.cpp
  engine/geodesy/systems_test.cpp
  engine/gnss/corrections_test.cpp
  engine/gnss/positioning_test.cpp
  engine/gnss/stations_test.cpp
  engine/integration/joint_test.cpp
  engine/integration/thesis_integration_test.cpp
  engine/project/guidance_test.cpp
  engine/project/project_file_test.cpp
  engine/project/solution_test.cpp
  engine/resection/map_errors_test.cpp
  engine/resection/real_data_test.cpp
  engine/resection/resection_test.cpp
  engine/resection/simulation_test.cpp
  engine/resection/thesis_tables.cpp
  engine/resection/thesis_test.cpp
  engine/stats/gaussian_mixture_test.cpp
  engine/stats/stats_test.cpp
  engine/tracking/association_test.cpp
  engine/tracking/tracker_test.cpp)
target_link_libraries(engine_tests PRIVATE test_support GTest::gmock_main Ceres::ceres opencv_calib3d opencv_imgproc)
backsight_precompile(engine_tests <gmock/gmock.h> <random>)
gtest_discover_tests(engine_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES)

# Always compiled, so that it does not rot; only the sanitizers preset can link it.
add_library(fuzz_readers OBJECT fuzz/fuzz_readers.cpp)
target_link_libraries(fuzz_readers PUBLIC Backsight::engine)
if(BACKSIGHT_SANITIZE)
  add_executable(fuzzer)
  target_link_libraries(fuzzer PRIVATE fuzz_readers)
  target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
endif()

# Built here too, so that it is linted.
add_library(resect_outside OBJECT install/resect_outside.cpp)
target_link_libraries(resect_outside PRIVATE Backsight::engine)
if(NOT BACKSIGHT_SANITIZE)
  add_test(NAME Install COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/install/check_install.sh" "${PROJECT_BINARY_DIR}")
  set_tests_properties(Install PROPERTIES COST 50)
endif()

add_test(NAME Translations COMMAND python3 "${PROJECT_SOURCE_DIR}/tools/translations.py" check)

add_library(program_support STATIC programs/run_program.cpp)
target_link_libraries(program_support PUBLIC test_support Qt6::Core)

add_executable(cli_tests
  cli/corners_test.cpp
  cli/exchange_test.cpp
  cli/gnss_test.cpp
  cli/joint_commands_test.cpp
  cli/report_test.cpp
  cli/resect_test.cpp
  cli/track_test.cpp)
target_link_libraries(cli_tests PRIVATE program_support GTest::gmock_main)
add_dependencies(cli_tests backsight-cli)
gtest_discover_tests(cli_tests DISCOVERY_MODE PRE_TEST)

add_executable(gui_tests
  gui/calibration_test.cpp
  gui/files_test.cpp
  gui/gnss_workspace_test.cpp
  gui/import_test.cpp
  gui/joint_workspaces_test.cpp
  gui/language_test.cpp
  gui/main.cpp
  gui/marking_test.cpp
  gui/photo_test.cpp
  gui/tracking_workspace_test.cpp
  gui/views_test.cpp
  gui/without_open_gl_test.cpp
  gui/workbench.cpp)
target_link_libraries(gui_tests PRIVATE program_support backsight_desktop PkgConfig::Exiv2 Qt6::Test)
backsight_precompile(gui_tests ${BACKSIGHT_QT_HEADERS} <QTest> <gmock/gmock.h>)
add_dependencies(gui_tests backsight backsight-cli)
add_test(NAME Window
  COMMAND xvfb-run --auto-servernum "--server-args=-screen 0 1920x1080x24" $<TARGET_FILE:gui_tests> --gtest_filter=-WithoutOpenGl.*)
add_test(NAME WindowWithoutOpenGl
  COMMAND xvfb-run --auto-servernum "--server-args=-screen 0 1920x1080x24 -extension GLX" $<TARGET_FILE:gui_tests> --gtest_filter=WithoutOpenGl.*)
set_tests_properties(Window WindowWithoutOpenGl PROPERTIES
  RESOURCE_LOCK display TIMEOUT 900 COST 100 ENVIRONMENT QT_QPA_PLATFORM=xcb)
set_property(TEST WindowWithoutOpenGl APPEND PROPERTY ENVIRONMENT QT_XCB_GL_INTEGRATION=none)

add_executable(benchmarks
  benchmarks/corner_benchmark.cpp
  benchmarks/gnss_benchmark.cpp
  benchmarks/main.cpp
  benchmarks/program_benchmark.cpp
  benchmarks/ratio_reporter.cpp
  benchmarks/resection_benchmark.cpp
  benchmarks/tracking_benchmark.cpp
  benchmarks/whole_program.cpp
  benchmarks/workbench_benchmark.cpp)
add_dependencies(benchmarks backsight backsight-cli)
target_link_libraries(benchmarks PRIVATE program_support backsight_desktop benchmark::benchmark opencv_calib3d opencv_imgproc Qt6::Test)
