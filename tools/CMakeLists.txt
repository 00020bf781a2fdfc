add_executable(backsight-make-sample make_sample.cpp)
target_link_libraries(backsight-make-sample PRIVATE backsight_files fmt::fmt)
