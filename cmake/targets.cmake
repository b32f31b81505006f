# What every target of ours shares. Sources are found by folder, so adding a file needs no edit here.

function(puzzlescope_strict target)
  target_compile_options(${target} PRIVATE -Wall -Wextra -Wconversion -Werror)
  # At -O2 and above, GCC 12 warns of overlapping memory in every "text" + std::string, where there is none.
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
endfunction()

# A static library of every source under `folder`, linked to the layers that follow as arguments.
function(puzzlescope_layer target folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
  add_library(${target} STATIC ${sources})
  target_include_directories(${target} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_link_libraries(${target} PUBLIC ${ARGN})
  puzzlescope_strict(${target})
endfunction()

# Code that is not hot builds much faster at a low optimisation level.
function(puzzlescope_cold target level)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${level}>)
endfunction()
