add_executable(puzzlescope main.cpp)
target_link_libraries(puzzlescope PRIVATE puzzlescope_ui)
puzzlescope_strict(puzzlescope)
puzzlescope_cold(puzzlescope -O1)
