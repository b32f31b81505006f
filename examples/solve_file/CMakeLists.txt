cmake_minimum_required(VERSION 3.25)
project(SolveFile LANGUAGES CXX)

find_package(Puzzlescope REQUIRED COMPONENTS formats)
add_executable(solve_file solve_file.cpp)
target_link_libraries(solve_file PRIVATE Puzzlescope::formats)
