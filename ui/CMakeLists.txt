puzzlescope_layer(puzzlescope_ui . puzzlescope_own Qt6::Widgets Qt6::Concurrent $<TARGET_NAME_IF_EXISTS:Qt6::Svg>)
set_target_properties(puzzlescope_ui PROPERTIES AUTOMOC ON)
target_compile_definitions(puzzlescope_ui PUBLIC PUZZLESCOPE_VERSION="${PROJECT_VERSION}")
target_precompile_headers(puzzlescope_ui PRIVATE
  <mutex> <span> <stop_token> <variant>
  <QAction> <QApplication> <QBoxLayout> <QCheckBox> <QComboBox> <QFormLayout> <QHeaderView> <QJsonObject> <QKeyEvent>
  <QLabel> <QLineEdit> <QPainter> <QPainterPath> <QPushButton> <QSpinBox> <QTableView> <QTimer> <QToolButton>)
puzzlescope_cold(puzzlescope_ui -O1)

file(GLOB built_in CONFIGURE_DEPENDS
  ${PROJECT_SOURCE_DIR}/resources/icons/*.png ${PROJECT_SOURCE_DIR}/resources/*.qss
  ${PROJECT_SOURCE_DIR}/README.md ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*.png
  ${PROJECT_SOURCE_DIR}/docs/images/*.gif)
qt_add_resources(puzzlescope_ui built_in PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${built_in})

add_test(NAME ui_sources COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${PROJECT_SOURCE_DIR}/tests/ui/check_sources.cmake)
