# A project of its own, which sees only the installed engine.
cmake_minimum_required(VERSION 3.25)
project(ResectOutside LANGUAGES CXX)

find_package(Backsight 1.0 REQUIRED)
add_executable(resect_outside resect_outside.cpp)
target_link_libraries(resect_outside PRIVATE Backsight::engine)
