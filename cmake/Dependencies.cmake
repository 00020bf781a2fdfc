include("${CMAKE_CURRENT_LIST_DIR}/EngineDependencies.cmake")

find_package(CLI11 2.1 REQUIRED)
pkg_check_modules(Exiv2 REQUIRED IMPORTED_TARGET exiv2)
find_package(Qt6 6.4 REQUIRED COMPONENTS Charts Concurrent Gui Svg Widgets)
find_program(BACKSIGHT_LCONVERT lconvert HINTS "${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}" REQUIRED)
# Debian's VTK Qt module links Qt 5, so the 3D scene has its own bridge.
set(BACKSIGHT_VTK_MODULES CommonCore CommonDataModel CommonMath FiltersSources RenderingCore RenderingOpenGL2)
find_package(VTK 9.1 REQUIRED COMPONENTS ${BACKSIGHT_VTK_MODULES})
list(TRANSFORM BACKSIGHT_VTK_MODULES PREPEND VTK::)
