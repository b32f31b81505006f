# Every source here is part of one program. It is built by `./run bench`, and not with the tests.
find_package(benchmark QUIET)
if(NOT benchmark_FOUND)
  message(STATUS "Google Benchmark was not found, so there is no puzzlescope-bench")
  return()
endif()

file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_executable(puzzlescope-bench EXCLUDE_FROM_ALL ${sources})
set_target_properties(puzzlescope-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
target_link_libraries(puzzlescope-bench PRIVATE puzzlescope_own benchmark::benchmark)
target_compile_definitions(puzzlescope-bench PRIVATE BENCH_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")
puzzlescope_strict(puzzlescope-bench)
puzzlescope_cold(puzzlescope-bench -O1)
# It times code that is in headers.
set_source_files_properties(sokoban_copies.cpp PROPERTIES COMPILE_OPTIONS -O3)

# The window's smoothness is a program of its own, so that the solvers can be measured without building the window.
add_executable(puzzlescope-window-bench EXCLUDE_FROM_ALL window/main.cpp)
set_target_properties(puzzlescope-window-bench PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
target_link_libraries(puzzlescope-window-bench PRIVATE window_support benchmark::benchmark)
puzzlescope_cold(puzzlescope-window-bench -O0)
