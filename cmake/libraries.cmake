# The libraries that the two programs and their tests need. Without Qt Svg, a board is exported only as PNG.
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Widgets Concurrent Test)
find_package(Qt6Svg QUIET)

if(CMAKE_CROSSCOMPILING)
  # CLI11 is only headers, so this machine's serve. They are copied, as its C library's lie in the same folder.
  find_path(CLI11_HEADERS CLI/CLI.hpp PATHS /usr/include NO_CMAKE_FIND_ROOT_PATH REQUIRED)
  file(COPY ${CLI11_HEADERS}/CLI DESTINATION ${PROJECT_BINARY_DIR}/cli11)
  add_library(CLI11::CLI11 INTERFACE IMPORTED)
  target_include_directories(CLI11::CLI11 INTERFACE ${PROJECT_BINARY_DIR}/cli11)
else()
  find_package(CLI11 REQUIRED)
endif()
