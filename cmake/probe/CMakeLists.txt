# Configures only if this system's own tools can build Puzzlescope. `./run` asks it before it looks for others.
cmake_minimum_required(VERSION 3.25)
project(Probe LANGUAGES CXX)
set(CMAKE_CXX_STANDARD 20)
include(../compiler.cmake)
include(../libraries.cmake)
