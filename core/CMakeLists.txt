puzzlescope_layer(puzzlescope_search search Threads::Threads)
puzzlescope_layer(puzzlescope_model model puzzlescope_search)
puzzlescope_layer(puzzlescope_puzzles puzzles puzzlescope_model)
if(PUZZLESCOPE_LIBRARY_ONLY)
  return()
endif()

puzzlescope_layer(puzzlescope_formats formats puzzlescope_puzzles Qt6::Core)
puzzlescope_cold(puzzlescope_formats -O1)
target_precompile_headers(puzzlescope_formats PRIVATE <QJsonArray> <QJsonObject> <deque> <mutex> <stop_token> <variant>)

puzzlescope_layer(puzzlescope_own own puzzlescope_formats)
puzzlescope_cold(puzzlescope_own -O1)
file(GLOB scripts CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/adapters/*.py ${PROJECT_SOURCE_DIR}/resources/adapters/*.lisp
  ${PROJECT_SOURCE_DIR}/resources/templates/*.py)
qt_add_resources(puzzlescope_own scripts PREFIX / BASE ${PROJECT_SOURCE_DIR} FILES ${scripts})
