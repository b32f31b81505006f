# Gives Puzzlescope::search, Puzzlescope::model and Puzzlescope::catalog, which need no Qt. Where QtCore is found, it
# gives Puzzlescope::formats too; ask for COMPONENTS formats to be told if it is not.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/PuzzlescopeTargets.cmake)

set(Puzzlescope_formats_FOUND FALSE)
if(EXISTS ${CMAKE_CURRENT_LIST_DIR}/PuzzlescopeFormatsTargets.cmake)
  find_package(Qt6 6.4 QUIET COMPONENTS Core)
  if(TARGET Qt6::Core)
    include(${CMAKE_CURRENT_LIST_DIR}/PuzzlescopeFormatsTargets.cmake)
    set(Puzzlescope_formats_FOUND TRUE)
  endif()
endif()
if(Puzzlescope_FIND_REQUIRED_formats AND NOT Puzzlescope_formats_FOUND)
  set(Puzzlescope_FOUND FALSE)
  set(Puzzlescope_NOT_FOUND_MESSAGE
    "Puzzlescope::formats needs QtCore 6.4 or later (Debian's qt6-base-dev), both now and when Puzzlescope is built.")
endif()
