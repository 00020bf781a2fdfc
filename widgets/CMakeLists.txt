# Words and drawings for engine values, without widgets: the report and the command line use them too.
add_library(backsight_presentation STATIC
  drawing/corner_plots.cpp
  drawing/gnss_plots.cpp
  drawing/label_placer.cpp
  drawing/large_image.cpp
  drawing/orientation.cpp
  drawing/overlay_legend.cpp
  drawing/photo_overlay.cpp
  drawing/plan_view.cpp
  drawing/plot.cpp
  drawing/sky_picture.cpp
  drawing/standpoint_map.cpp
  drawing/symbols.cpp
  drawing/track_plots.cpp
  text/corner_facts.cpp
  text/glossary.cpp
  text/gnss_facts.cpp
  text/joint_facts.cpp
  text/languages.cpp
  text/mark_figures.cpp
  text/numbers.cpp
  text/pose_facts.cpp
  text/track_facts.cpp
  text/wording.cpp)
target_link_libraries(backsight_presentation PUBLIC Backsight::engine Qt6::Gui)
target_compile_definitions(backsight_presentation PUBLIC QT_NO_KEYWORDS BACKSIGHT_VERSION="${PROJECT_VERSION}")
backsight_precompile(backsight_presentation <QObject> <QPainter>)
foreach(language IN ITEMS de it)
  set(catalogue "${PROJECT_SOURCE_DIR}/resources/translations/${language}.po")
  set(compiled "${CMAKE_CURRENT_BINARY_DIR}/${language}.qm")
  add_custom_command(OUTPUT "${compiled}" DEPENDS "${catalogue}"
    COMMAND "${BACKSIGHT_LCONVERT}" -i "${catalogue}" -o "${compiled}")
  list(APPEND translations "${compiled}")
endforeach()
qt_add_resources(backsight_presentation translations
  PREFIX "/translations" BASE "${CMAKE_CURRENT_BINARY_DIR}" FILES ${translations})

add_library(backsight_widgets STATIC
  charts/chart_panel.cpp
  charts/plot_view.cpp
  charts/resection_plots.cpp
  charts/sky_view.cpp
  image/corner_view.cpp
  image/image_canvas.cpp
  image/loupe.cpp
  image/patch_view.cpp
  image/photo_pyramid.cpp
  image/photo_view.cpp
  panels/appearance.cpp
  panels/banner.cpp
  panels/fact_list.cpp
  panels/gnss_form.cpp
  panels/job_indicator.cpp
  panels/joint_forms.cpp
  panels/plan_editor.cpp
  panels/pose_panel.cpp
  panels/problems_panel.cpp
  panels/project_change.cpp
  panels/project_form.cpp
  panels/settings_panel.cpp
  panels/system_completer.cpp
  panels/tracking_form.cpp
  panels/welcome_page.cpp
  scene/scene_actors.cpp
  scene/scene_annotations.cpp
  scene/scene_model.cpp
  scene/scene_renderer.cpp
  scene/scene_view.cpp
  scene/viewpoint.cpp
  tables/data_table.cpp
  tables/gnss_tables.cpp
  tables/project_tables.cpp
  tables/table_clipboard.cpp
  tables/table_model.cpp)
set_target_properties(backsight_widgets PROPERTIES AUTOMOC ON)
target_link_libraries(backsight_widgets
  PUBLIC backsight_presentation Qt6::Charts Qt6::Concurrent Qt6::Widgets
  PRIVATE opencv_imgproc Qt6::Svg ${BACKSIGHT_VTK_MODULES})
vtk_module_autoinit(TARGETS backsight_widgets MODULES ${BACKSIGHT_VTK_MODULES})
backsight_precompile(backsight_widgets ${BACKSIGHT_QT_HEADERS})
file(GLOB icons CONFIGURE_DEPENDS "${PROJECT_SOURCE_DIR}/resources/icons/*.svg")
qt_add_resources(backsight_widgets icons PREFIX "/" BASE "${PROJECT_SOURCE_DIR}/resources" FILES ${icons})
