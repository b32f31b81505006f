cmake_minimum_required(VERSION 3.25)
project(Knight LANGUAGES CXX)

find_package(Puzzlescope REQUIRED)
add_executable(knight knight.cpp)
target_link_libraries(knight PRIVATE Puzzlescope::search)
