# One libFuzzer program for each check in tests/support/fuzz_checks.h, and one for each format's reader. They exist only
# under the `fuzz` preset.
if(NOT CMAKE_BUILD_TYPE STREQUAL "Fuzz")
  return()
endif()

# A reader runs only short searches, and the solvers take minutes to optimise with instrumentation.
target_compile_options(puzzlescope_puzzles PRIVATE -O0)

add_library(fuzz_checks OBJECT ../support/fuzz_checks.cpp)
target_link_libraries(fuzz_checks PUBLIC puzzlescope_formats)

add_custom_target(fuzzers)
function(puzzlescope_fuzzer name definition)
  add_executable(fuzz-${name} main.cpp)
  set_target_properties(fuzz-${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
  target_compile_definitions(fuzz-${name} PRIVATE ${definition})
  target_link_libraries(fuzz-${name} PRIVATE fuzz_checks)
  target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer)
  add_dependencies(fuzzers fuzz-${name})
endfunction()

foreach(name levels plan progress)
  puzzlescope_fuzzer(${name} CHECK=check_${name})
endforeach()

# The readers are those that format.h declares, so a new one has its program without a word here.
set(formats_header ${PROJECT_SOURCE_DIR}/core/formats/format.h)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${formats_header})
file(STRINGS ${formats_header} declarations REGEX "^extern const Format ")
string(REGEX MATCHALL "[a-z_]+_format" formats "${declarations}")
foreach(format ${formats})
  string(REGEX REPLACE "_format$" "" name ${format})
  string(REPLACE "_" "-" name ${name})
  puzzlescope_fuzzer(${name} FORMAT=${format})
endforeach()
