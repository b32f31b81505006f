# One libFuzzer program for each check in tests/support/fuzz_checks.h. They exist only under the `fuzz` preset.
if(NOT CMAKE_BUILD_TYPE STREQUAL "Fuzz")
  return()
endif()

# No reader runs a search, and the solvers take minutes to optimise with instrumentation.
target_compile_options(puzzlescope_puzzles PRIVATE -O0)

add_library(fuzz_checks OBJECT ../support/fuzz_checks.cpp)
target_link_libraries(fuzz_checks PUBLIC puzzlescope_formats)

add_custom_target(fuzzers)
foreach(name levels plan progress)
  add_executable(fuzz-${name} main.cpp)
  set_target_properties(fuzz-${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  target_compile_definitions(fuzz-${name} PRIVATE CHECK=check_${name})
  target_link_libraries(fuzz-${name} PRIVATE fuzz_checks)
  target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
  add_dependencies(fuzzers fuzz-${name})
endforeach()
