find_package(CLI11 REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(puzzlescope-cli ${sources})
target_link_libraries(puzzlescope-cli PRIVATE puzzlescope_own CLI11::CLI11)
target_compile_definitions(puzzlescope-cli PRIVATE PUZZLESCOPE_VERSION="${PROJECT_VERSION}")
target_precompile_headers(puzzlescope-cli PRIVATE <QString> <chrono> <functional> <mutex> <stop_token> <thread> <variant>)
puzzlescope_strict(puzzlescope-cli)
puzzlescope_unite(puzzlescope-cli)
puzzlescope_cold(puzzlescope-cli -O1)
# CLI11 takes several times as long to compile when optimised, and runs once.
set_source_files_properties(main.cpp PROPERTIES COMPILE_OPTIONS -O0 SKIP_PRECOMPILE_HEADERS ON)
