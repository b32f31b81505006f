# What the programs need beside them on Windows, and the zip that `cpack` makes of it all.

# Copies a DLL to this folder under the programs' own, in the build and in the zip.
function(puzzlescope_ship_dll path folder)
  cmake_path(GET path FILENAME name)
  set(copy ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${folder}/${name})
  if(${path} IS_NEWER_THAN ${copy})
    file(MAKE_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/${folder})
    execute_process(COMMAND ${CMAKE_STRIP} -o ${copy} ${path} COMMAND_ERROR_IS_FATAL ANY)
  endif()
  if(NOT ARGN STREQUAL "ONLY_FOR_TESTS")
    install(FILES ${copy} DESTINATION ${folder})
  endif()
endfunction()

foreach(module Core Gui Widgets Concurrent Svg)
  if(TARGET Qt6::${module})
    puzzlescope_ship_dll(${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}/Qt6${module}.dll .)
  endif()
endforeach()
puzzlescope_ship_dll(${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS}/Qt6Test.dll . ONLY_FOR_TESTS)
puzzlescope_ship_dll(${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS}/platforms/qwindows.dll platforms)
puzzlescope_ship_dll(${QT6_INSTALL_PREFIX}/${QT6_INSTALL_PLUGINS}/imageformats/qgif.dll imageformats)
foreach(name libstdc++-6.dll libgcc_s_seh-1.dll libwinpthread-1.dll)
  execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${name} OUTPUT_VARIABLE path OUTPUT_STRIP_TRAILING_WHITESPACE)
  puzzlescope_ship_dll(${path} .)
endforeach()

install(TARGETS puzzlescope puzzlescope-cli RUNTIME DESTINATION .)
install(FILES README.md LICENSE DESTINATION .)
install(DIRECTORY docs levels DESTINATION .)
configure_file(resources/windows/start.txt.in "Start here.txt" @ONLY NEWLINE_STYLE CRLF)
install(FILES "${PROJECT_BINARY_DIR}/Start here.txt" DESTINATION .)

# scripts/qt_for_windows.sh keeps Qt's licences. The others are those of Debian's packages.
install(DIRECTORY ${QT6_INSTALL_PREFIX}/licences/ DESTINATION licences/qt OPTIONAL)
install(FILES /usr/share/doc/gcc-mingw-w64-base/copyright DESTINATION licences RENAME gcc.txt OPTIONAL)
install(FILES /usr/share/doc/mingw-w64-common/copyright DESTINATION licences RENAME mingw-w64.txt OPTIONAL)
install(FILES /usr/share/doc/libcli11-dev/copyright DESTINATION licences RENAME cli11.txt OPTIONAL)

set(CPACK_GENERATOR ZIP)
set(CPACK_PACKAGE_FILE_NAME puzzlescope-${PROJECT_VERSION}-windows)
set(CPACK_STRIP_FILES ON)
include(CPack)
