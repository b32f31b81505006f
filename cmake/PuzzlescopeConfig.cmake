# Gives Puzzlescope::search, Puzzlescope::model and Puzzlescope::catalog. None of them needs Qt.
include(CMakeFindDependencyMacro)
find_dependency(Threads)
include(${CMAKE_CURRENT_LIST_DIR}/PuzzlescopeTargets.cmake)
