# Each *_test.cpp is one Qt Test program, named after its path: puzzles/tiles/rules_test.cpp is puzzles_tiles_rules_test.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

set(environment QT_QPA_PLATFORM=offscreen)
if(CMAKE_CROSSCOMPILING AND WIN32)
  # Wine passes on a variable of Qt's only under this prefix. Without a display, Qt for Windows has no fonts of its own.
  # Without a console, it would write to a debugger.
  set(environment WINEQT_QPA_PLATFORM=offscreen WINEQT_QPA_FONTDIR=Z:/usr/share/fonts/truetype/dejavu
    WINEQT_FORCE_STDERR_LOGGING=1 WINEQT_PLUGIN_PATH=Z:${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS} PUZZLESCOPE_PYTHON=)
elseif(EXISTS /etc/debian_version AND NOT CMAKE_PREFIX_PATH)
  # Debian's Python has Debian's numpy, which one that is earlier on the path may not.
  list(APPEND environment PUZZLESCOPE_PYTHON=/usr/bin/python3)
else()
  list(APPEND environment PUZZLESCOPE_PYTHON=)
endif()

# These limits only end a hang. A sanitizer makes a search up to thirty times as slow.
set(most_seconds 600)
if(CMAKE_CXX_FLAGS MATCHES "sanitize=")
  set(most_seconds 3600)
  list(APPEND environment QTEST_FUNCTION_TIMEOUT=${most_seconds}000)
endif()

# The tests under the given folders, which share the helpers in `support_folder` and one precompiled header.
function(puzzlescope_tests support support_folder)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "FOLDERS;LINK;PRECOMPILE")
  file(GLOB helpers CONFIGURE_DEPENDS ${support_folder}/*.cpp)
  add_library(${support} STATIC ${helpers})
  target_link_libraries(${support} PUBLIC Qt6::Test ${arg_LINK})
  target_precompile_headers(${support} PRIVATE <QTest> ${arg_PRECOMPILE})
  target_compile_definitions(${support} PRIVATE PUZZLESCOPE_HOT_ASSERTIONS)
  puzzlescope_cold(${support} -O0)

  list(TRANSFORM arg_FOLDERS APPEND /*_test.cpp)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${arg_FOLDERS})
  foreach(file ${files})
    string(REGEX REPLACE "\\.cpp$" "" name ${file})
    string(REPLACE "/" "_" name ${name})
    add_executable(${name} ${file})
    set_target_properties(${name} PROPERTIES AUTOMOC ON)
    target_link_libraries(${name} PRIVATE ${support})
    target_compile_options(${name} PRIVATE -fPIC)
    target_compile_definitions(${name} PRIVATE PUZZLESCOPE_HOT_ASSERTIONS)
    target_precompile_headers(${name} REUSE_FROM ${support})
    puzzlescope_cold(${name} -O0)
    add_test(NAME ${name} COMMAND ${name})
    set_tests_properties(${name} PROPERTIES TIMEOUT ${most_seconds}
      ENVIRONMENT "${environment};XDG_CACHE_HOME=${CMAKE_CURRENT_BINARY_DIR}/cache/${name}")
  endforeach()
endfunction()

puzzlescope_tests(test_support support
  FOLDERS search model puzzles formats own cli
  LINK puzzlescope_own
  PRECOMPILE <random> <thread> <mutex> <stop_token> <variant> <sstream>)

puzzlescope_tests(window_support ui/support
  FOLDERS ui
  LINK puzzlescope_ui test_support
  PRECOMPILE <random> <mutex> <stop_token> <variant> <QApplication> <QMainWindow> <QPainter> <QJsonObject> <QLabel>)

if(CMAKE_CXX_FLAGS MATCHES "sanitize=thread")
  file(READ ui/support/qt_handovers.cpp handovers)
  string(REGEX MATCHALL "_ZN[A-Za-z0-9]+" symbols "${handovers}")
  foreach(symbol ${symbols})
    target_link_options(window_support INTERFACE LINKER:--wrap=${symbol},--undefined=__wrap_${symbol})
  endforeach()
endif()

set_source_files_properties(support/reading.cpp PROPERTIES COMPILE_DEFINITIONS TESTS_FOLDER="${CMAKE_CURRENT_SOURCE_DIR}")

puzzlescope_give_parrot(own_child_process_test)
add_library(qt_bridge STATIC EXCLUDE_FROM_ALL portable/qt_bridge.cpp)
target_link_libraries(qt_bridge PRIVATE Qt6::Gui)
if(PUZZLESCOPE_BRIDGE_QT)
  target_link_libraries(puzzlescope_formats PRIVATE $<BUILD_INTERFACE:qt_bridge>)
endif()
# For the linter. A build without Qt uses it: see portable/.
add_library(stand_in OBJECT EXCLUDE_FROM_ALL portable/stand_in.cpp portable/failing.cpp)
target_link_libraries(stand_in PRIVATE puzzlescope_search)

# These tests run the real program.
add_dependencies(cli_commands_test puzzlescope-cli)
target_compile_definitions(cli_commands_test PRIVATE CLI_PATH="$<TARGET_FILE:puzzlescope-cli>")

add_test(NAME layers COMMAND ${CMAKE_COMMAND} -DROOT=${PROJECT_SOURCE_DIR} -P ${PROJECT_SOURCE_DIR}/cmake/check_layers.cmake)

set(package_test ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DWORK=${CMAKE_CURRENT_BINARY_DIR}/package)
if(WIN32)
  add_test(NAME windows_package COMMAND ${package_test} -DEMULATOR=${CMAKE_CROSSCOMPILING_EMULATOR}
    -P ${CMAKE_CURRENT_SOURCE_DIR}/package/windows_package.cmake)
else()
  add_test(NAME installed_package COMMAND ${package_test}
    -DGENERATOR=${CMAKE_GENERATOR} -DCOMPILER=${CMAKE_CXX_COMPILER} -DFLAGS=${CMAKE_CXX_FLAGS}
    -P ${CMAKE_CURRENT_SOURCE_DIR}/package/installed_package.cmake)
  add_test(NAME run_script COMMAND bash ${CMAKE_CURRENT_SOURCE_DIR}/package/run_script.sh)
endif()
# installed_package builds the examples. These targets give the linter their compile commands.
add_executable(knight EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/examples/knight/knight.cpp)
target_link_libraries(knight PRIVATE puzzlescope_search)
add_executable(solve_file EXCLUDE_FROM_ALL ${PROJECT_SOURCE_DIR}/examples/solve_file/solve_file.cpp)
target_link_libraries(solve_file PRIVATE puzzlescope_formats)

add_executable(screenshots EXCLUDE_FROM_ALL screenshots/main.cpp)
target_link_libraries(screenshots PRIVATE window_support)
puzzlescope_cold(screenshots -O0)

add_subdirectory(bench)
add_subdirectory(fuzz)
