# Words and drawings for engine values, without widgets: the report and the command line use them too.
add_library(backsight_presentation STATIC
  drawing/label_placer.cpp
  drawing/orientation.cpp
  drawing/overlay_legend.cpp
  drawing/photo_overlay.cpp
  drawing/plan_view.cpp
  drawing/symbols.cpp
  text/glossary.cpp
  text/mark_figures.cpp
  text/numbers.cpp
  text/pose_facts.cpp
  text/wording.cpp)
target_link_libraries(backsight_presentation PUBLIC Backsight::engine Qt6::Gui)
target_compile_definitions(backsight_presentation PUBLIC QT_NO_KEYWORDS BACKSIGHT_VERSION="${PROJECT_VERSION}")
backsight_precompile(backsight_presentation <QObject> <QPainter>)
