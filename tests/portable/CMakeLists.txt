# The library's tests for ARM64, which is built without Qt: each under search/, model/ and puzzles/ that uses no more than <QTest>,
# and that of running a user's program. They are the usual files, with stand_in.h for Qt Test.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
set(tests ${PROJECT_SOURCE_DIR}/tests)

file(GLOB processes ${PROJECT_SOURCE_DIR}/core/own/system/*.cpp ${PROJECT_SOURCE_DIR}/core/own/child_process.cpp)
add_library(processes STATIC ${processes})
target_link_libraries(processes PRIVATE puzzlescope_search)
puzzlescope_strict(processes)

add_library(stand_in STATIC stand_in.cpp ${tests}/support/levels.cpp ${tests}/support/scratch_folder.cpp
  ${tests}/support/warehouses.cpp)
target_include_directories(stand_in PUBLIC .)
target_link_libraries(stand_in PUBLIC puzzlescope_puzzles processes)
puzzlescope_cold(stand_in -O0)

function(puzzlescope_portable_test name source)
  cmake_path(GET source STEM stem)
  set(main ${CMAKE_CURRENT_BINARY_DIR}/${name}_main/${stem}.moc)
  add_custom_command(OUTPUT ${main} DEPENDS ${source} list_slots.cmake
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${source} -DOUTPUT=${main} -P ${CMAKE_CURRENT_SOURCE_DIR}/list_slots.cmake)
  add_executable(${name} ${source} ${main})
  target_include_directories(${name} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${name}_main)
  target_link_libraries(${name} PRIVATE stand_in)
  puzzlescope_cold(${name} -O0)
  add_test(NAME ${name} COMMAND ${name})
  set_tests_properties(${name} PROPERTIES TIMEOUT 1200 ENVIRONMENT XDG_CACHE_HOME=${CMAKE_CURRENT_BINARY_DIR}/cache/${name})
endfunction()

file(GLOB_RECURSE files CONFIGURE_DEPENDS RELATIVE ${tests}
  ${tests}/search/*_test.cpp ${tests}/model/*_test.cpp ${tests}/puzzles/*_test.cpp ${tests}/own/child_process_test.cpp)
foreach(file ${files})
  file(STRINGS ${tests}/${file} qt_includes REGEX "^#include <Q|core/formats/")
  if(qt_includes STREQUAL "#include <QTest>")
    string(REGEX REPLACE "\\.cpp$" "" name ${file})
    string(REPLACE "/" "_" name ${name})
    puzzlescope_portable_test(${name} ${tests}/${file})
  endif()
endforeach()
puzzlescope_give_parrot(own_child_process_test)

add_executable(failing failing.cpp)
target_link_libraries(failing PRIVATE stand_in)
add_test(NAME stand_in_notices_failures COMMAND failing)
set_tests_properties(stand_in_notices_failures PROPERTIES PASS_REGULAR_EXPRESSION "\n2 passed, 3 failed")
