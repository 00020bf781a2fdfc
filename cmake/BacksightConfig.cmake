# The engine is a static library, so a program links what the engine links.
include("${CMAKE_CURRENT_LIST_DIR}/EngineDependencies.cmake")
include("${CMAKE_CURRENT_LIST_DIR}/BacksightTargets.cmake")
