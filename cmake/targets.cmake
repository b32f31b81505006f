# What every target of ours shares. Sources are found by folder, so adding a file needs no edit here.

function(puzzlescope_strict target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion $<$<BOOL:${PUZZLESCOPE_WERROR}>:-Werror>)
  # At -O2 and above, GCC 12 warns of overlapping memory in every "text" + std::string, where there is none.
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
  # In a united folder every source is an included file, and GCC takes its private types for a header's.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
endfunction()

# Compiles each folder's sources as one unit. Most of a small file's time goes on its headers, so this more than halves
# a clean build and the linter's run. The price: two files in a folder cannot share a private name.
function(puzzlescope_unite target)
  # A file that lacks an include can get it from the one before it in its unit.
  if(PUZZLESCOPE_CHECK_INCLUDES)
    target_compile_options(${target} PRIVATE -fsyntax-only)
    return()
  endif()
  get_target_property(sources ${target} SOURCES)
  foreach(source ${sources})
    cmake_path(GET source PARENT_PATH folder)
    file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
    string(MAKE_C_IDENTIFIER ${folder} group)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()

# A static library of every source under `folder`, linked to the layers that follow as arguments.
function(puzzlescope_layer target folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
  add_library(${target} STATIC ${sources})
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_link_libraries(${target} PUBLIC ${ARGN})
  puzzlescope_strict(${target})
  puzzlescope_unite(${target})
endfunction()

# Code that is not hot builds much faster at a low optimisation level.
function(puzzlescope_cold target level)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${level}> $<$<CONFIG:Sanitized>:-O0>)
endfunction()

# Builds the program that a test runs as a child, and tells the test its command. Programs under Wine start each other,
# but qemu has to be named.
function(puzzlescope_give_parrot test)
  add_executable(parrot ${PROJECT_SOURCE_DIR}/tests/own/parrot.cpp)
  puzzlescope_cold(parrot -O0)
  set(words $<TARGET_FILE:parrot>)
  if(CMAKE_CROSSCOMPILING_EMULATOR AND NOT WIN32)
    list(PREPEND words /usr/bin/env ${CMAKE_CROSSCOMPILING_EMULATOR})
  endif()
  list(JOIN words "\",\"" words)
  target_compile_definitions(${test} PRIVATE PARROT_COMMAND="${words}")
  add_dependencies(${test} parrot)
endfunction()

# Gives a program for Windows its icon, its version and its manifest.
function(puzzlescope_describe_to_windows target description)
  if(WIN32)
    configure_file(${PROJECT_SOURCE_DIR}/resources/windows/program.rc.in ${target}.rc @ONLY)
    target_sources(${target} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${target}.rc)
  endif()
endfunction()
