# What `cmake --install` delivers beside the library, and the package that `cpack -G DEB` makes of it all.
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/puzzlescope RENAME copyright)
if(PUZZLESCOPE_LIBRARY_ONLY)
  return()
endif()

install(TARGETS puzzlescope puzzlescope-cli)
install(FILES resources/puzzlescope.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES resources/puzzlescope.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES resources/org.puzzlescope.Puzzlescope.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES resources/puzzlescope.6 resources/puzzlescope-cli.6 DESTINATION ${CMAKE_INSTALL_MANDIR}/man6)
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/puzzlescope)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/puzzlescope)

set(CPACK_PACKAGE_NAME puzzlescope)
set(CPACK_PACKAGE_CONTACT "The Puzzlescope contributors")
set(CPACK_PACKAGE_DESCRIPTION "Snowman, Sokoban, Rush Hour, sliding tiles and water jugs in one window, with
solvers, a comparison of heuristics, a command line and a C++ search library.")
set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so is not found by looking at the programs.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core | fonts-noto-core | fonts-liberation")
# Only users' own heuristics need these.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "python3, python3-numpy, clisp | sbcl")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cavepacker-data")
include(CPack)
