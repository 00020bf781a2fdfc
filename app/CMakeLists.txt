add_library(backsight_files STATIC
  files/checksum.cpp
  files/grey_images.cpp
  files/importing.cpp
  files/installed_files.cpp
  files/output_guard.cpp
  files/photo_file.cpp
  files/tracking_run.cpp)
target_link_libraries(backsight_files PUBLIC backsight_presentation PRIVATE fmt::fmt opencv_imgproc PkgConfig::Exiv2)

add_library(backsight_report STATIC
  report/corner_reports.cpp
  report/csv_tables.cpp
  report/gnss_report.cpp
  report/html_writer.cpp
  report/joint_reports.cpp
  report/pdf_writer.cpp
  report/photo_chapter.cpp
  report/report.cpp
  report/report_file.cpp
  report/resection_report.cpp
  report/table_layout.cpp
  report/track_report.cpp)
target_link_libraries(backsight_report PUBLIC backsight_files PRIVATE fmt::fmt Qt6::Svg)
backsight_precompile(backsight_report <QObject> <QPainter>)

add_executable(backsight-cli
  cli/calibrate.cpp
  cli/command.cpp
  cli/corner_flags.cpp
  cli/corner_model.cpp
  cli/corners.cpp
  cli/gnss.cpp
  cli/gnss_flags.cpp
  cli/gnss_output.cpp
  cli/import_flags.cpp
  cli/inspect.cpp
  cli/integrate.cpp
  cli/joint_output.cpp
  cli/json_output.cpp
  cli/main.cpp
  cli/mark_board.cpp
  cli/plan.cpp
  cli/project_flags.cpp
  cli/report_options.cpp
  cli/resect.cpp
  cli/solution_json.cpp
  cli/solution_output.cpp
  cli/solve.cpp
  cli/terminal.cpp
  cli/track.cpp)
target_link_libraries(backsight-cli PRIVATE backsight_report CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json)
backsight_precompile(backsight-cli <QPainter> <CLI/CLI.hpp> <nlohmann/json.hpp>)

add_library(backsight_desktop STATIC
  desktop/calibration/calibration_actions.cpp
  desktop/calibration/calibration_form.cpp
  desktop/calibration/calibration_session.cpp
  desktop/calibration/calibration_workspace.cpp
  desktop/document/background_job.cpp
  desktop/document/background_solver.cpp
  desktop/document/document.cpp
  desktop/document/gnss_session.cpp
  desktop/document/project_patch.cpp
  desktop/document/recovery.cpp
  desktop/gnss/epoch_charts.cpp
  desktop/gnss/gnss_workspace.cpp
  desktop/importing/column_mapper.cpp
  desktop/importing/import_dialog.cpp
  desktop/importing/import_preview.cpp
  desktop/importing/import_questions.cpp
  desktop/joint/integration_workspace.cpp
  desktop/joint/joint_workspace.cpp
  desktop/joint/planning_workspace.cpp
  desktop/joint/sky_dialog.cpp
  desktop/resection/board_dialog.cpp
  desktop/resection/display_menu.cpp
  desktop/resection/landmark_dialog.cpp
  desktop/resection/marking.cpp
  desktop/resection/next_step.cpp
  desktop/resection/photo_loader.cpp
  desktop/resection/photo_pane.cpp
  desktop/resection/resection_workspace.cpp
  desktop/resection/scene_pane.cpp
  desktop/shell/actions.cpp
  desktop/shell/dialogs.cpp
  desktop/shell/exports.cpp
  desktop/shell/language_menu.cpp
  desktop/shell/main_window.cpp
  desktop/shell/manual.cpp
  desktop/shell/project_files.cpp
  desktop/shell/shortcuts_dialog.cpp
  desktop/shell/theme.cpp
  desktop/shell/workspace.cpp
  desktop/tracking/tracking_workspace.cpp)
set_target_properties(backsight_desktop PROPERTIES AUTOMOC ON)
target_link_libraries(backsight_desktop PUBLIC backsight_report backsight_widgets)
backsight_precompile(backsight_desktop ${BACKSIGHT_QT_HEADERS} <QFutureWatcher> <QMainWindow>)

add_executable(backsight desktop/main.cpp)
target_link_libraries(backsight PRIVATE backsight_desktop)

# The programs look for these beside their own folder, in the build tree as when installed.
file(MAKE_DIRECTORY "${PROJECT_BINARY_DIR}/share/backsight")
foreach(path IN ITEMS resources/samples docs README.md)
  cmake_path(GET path FILENAME name)
  file(CREATE_LINK "${PROJECT_SOURCE_DIR}/${path}" "${PROJECT_BINARY_DIR}/share/backsight/${name}" SYMBOLIC)
endforeach()
