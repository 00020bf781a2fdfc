option(BACKSIGHT_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

add_compile_options(
  -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wold-style-cast -Wnon-virtual-dtor -Woverloaded-virtual
  # Designated initialisers leave out members on purpose.
  -Wno-missing-field-initializers)
add_link_options(-Wl,--as-needed)

if(BACKSIGHT_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_compile_definitions(_GLIBCXX_ASSERTIONS BACKSIGHT_SANITIZE)
  add_link_options(-fsanitize=address,undefined)
endif()

# Parsing Qt and Eigen takes most of a small file's compile time.
function(backsight_precompile target)
  target_precompile_headers(${target} PRIVATE <algorithm> <filesystem> <functional> <Eigen/Geometry> ${ARGN})
endfunction()
set(BACKSIGHT_QT_HEADERS <QAction> <QApplication> <QBoxLayout> <QLabel> <QMouseEvent> <QPainter> <QTableView> <QTimer>)
