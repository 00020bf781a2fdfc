add_library(backsight_files STATIC
  files/checksum.cpp
  files/importing.cpp
  files/output_guard.cpp
  files/photo_file.cpp)
target_link_libraries(backsight_files PUBLIC backsight_presentation PRIVATE fmt::fmt PkgConfig::Exiv2)

add_library(backsight_report STATIC
  report/csv_tables.cpp
  report/html_writer.cpp
  report/pdf_writer.cpp
  report/photo_chapter.cpp
  report/report.cpp
  report/report_file.cpp
  report/resection_report.cpp
  report/table_layout.cpp)
target_link_libraries(backsight_report PUBLIC backsight_files PRIVATE fmt::fmt Qt6::Svg)
backsight_precompile(backsight_report <QObject> <QPainter>)

add_executable(backsight-cli
  cli/command.cpp
  cli/json_output.cpp
  cli/main.cpp
  cli/report_options.cpp
  cli/resect.cpp
  cli/solution_json.cpp
  cli/solution_output.cpp
  cli/solve.cpp
  cli/terminal.cpp)
target_link_libraries(backsight-cli PRIVATE backsight_report CLI11::CLI11 fmt::fmt nlohmann_json::nlohmann_json)
backsight_precompile(backsight-cli <QPainter> <CLI/CLI.hpp> <nlohmann/json.hpp>)
