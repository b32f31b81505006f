# A project of its own, built by installed_package.cmake against an installed Puzzlescope and without Qt.
cmake_minimum_required(VERSION 3.25)
project(PackageTest LANGUAGES CXX)

add_subdirectory(../../examples/knight knight)

# Every installed header has to compile with only the others beside it, and the catalog has to link.
find_package(Puzzlescope REQUIRED)
get_target_property(include_folder Puzzlescope::search INTERFACE_INCLUDE_DIRECTORIES)
file(GLOB_RECURSE headers ${include_folder}/*.h)
list(TRANSFORM headers REPLACE "(.+)" "#include \"\\1\"\n")
file(WRITE ${PROJECT_BINARY_DIR}/headers.cpp ${headers} "int main() { return puzzlescope::catalog::find_kind(\"jugs\") ? 0 : 1; }\n")
add_executable(headers ${PROJECT_BINARY_DIR}/headers.cpp)
target_link_libraries(headers PRIVATE Puzzlescope::catalog)
