# What we need of the compiler and its library, checked here so that a lack is one clear message.
include(CheckCXXSourceCompiles)

if(MSVC OR NOT CMAKE_SIZEOF_VOID_P EQUAL 8)
  message(FATAL_ERROR "Puzzlescope needs GCC or clang for a 64-bit processor, as its solvers use their vector types and "
    "128-bit integers. On Windows, use MinGW.")
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 12)
  message(FATAL_ERROR "Puzzlescope needs GCC 12 or later, and this is ${CMAKE_CXX_COMPILER_VERSION}.")
endif()

# A folder's one unit has more sections than the usual object file of Windows can hold.
if(MINGW)
  add_compile_options(-Wa,-mbig-obj)
endif()

# libc++ 18 and 19, as in Xcode 16, have std::jthread and std::stop_token only behind a flag. The installed headers use
# std::stop_token, so the flag is passed on to the library's users.
set(uses_stop_token "#include <stop_token>\n#include <thread>\nint main() { return sizeof(std::jthread) + sizeof(std::stop_token); }")
check_cxx_source_compiles("${uses_stop_token}" PUZZLESCOPE_HAS_STOP_TOKEN)
if(NOT PUZZLESCOPE_HAS_STOP_TOKEN)
  set(CMAKE_REQUIRED_FLAGS -fexperimental-library)
  check_cxx_source_compiles("${uses_stop_token}" PUZZLESCOPE_NEEDS_EXPERIMENTAL_LIBRARY)
  unset(CMAKE_REQUIRED_FLAGS)
  if(NOT PUZZLESCOPE_NEEDS_EXPERIMENTAL_LIBRARY)
    message(FATAL_ERROR "This C++ library has no std::jthread or std::stop_token. Use GCC 12 or later, libc++ 19 or "
      "later, or the MinGW that has POSIX threads.")
  endif()
endif()
