# What `cmake --install` delivers beside the library, and the package that `cpack -G DEB` makes of it all.
install(FILES LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/puzzlescope RENAME copyright)
if(PUZZLESCOPE_LIBRARY_ONLY)
  return()
endif()

install(TARGETS puzzlescope puzzlescope-cli BUNDLE DESTINATION .)
install(FILES resources/puzzlescope.svg DESTINATION ${CMAKE_INSTALL_DATADIR}/icons/hicolor/scalable/apps)
install(FILES resources/puzzlescope.desktop DESTINATION ${CMAKE_INSTALL_DATADIR}/applications)
install(FILES resources/puzzlescope-mime.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/mime/packages RENAME puzzlescope.xml)
install(FILES resources/org.puzzlescope.Puzzlescope.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATADIR}/metainfo)
install(FILES resources/puzzlescope.6 resources/puzzlescope-cli.6 DESTINATION ${CMAKE_INSTALL_MANDIR}/man6)
install(DIRECTORY docs examples DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/puzzlescope)
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/puzzlescope)

set(CPACK_PACKAGE_NAME puzzlescope)
# Debian wants an address, and the project has none. Whoever publishes a package puts their own here.
set(CPACK_PACKAGE_CONTACT "The Puzzlescope contributors <nobody@puzzlescope.example>" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION "Snowman, Sokoban, Rush Hour, sliding tiles and water jugs in one window, with
solvers, a comparison of heuristics, a command line and a C++ search library.")
set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
# A package in the games section would have to keep its programs in /usr/games.
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so is not found by looking at the programs.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core | fonts-noto-core | fonts-liberation")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS
  # A window of its own kind on Wayland, and the desktop's colours and file dialogs.
  qt6-wayland "qt6-gtk-platformtheme | qt6-xdgdesktopportal-platformtheme"
  # Only users' own heuristics need these.
  python3 python3-numpy "clisp | sbcl")
list(JOIN CPACK_DEBIAN_PACKAGE_RECOMMENDS ", " CPACK_DEBIAN_PACKAGE_RECOMMENDS)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "cavepacker-data")
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_INSTALL_DEFAULT_DIRECTORY_PERMISSIONS
  OWNER_READ OWNER_WRITE OWNER_EXECUTE GROUP_READ GROUP_EXECUTE WORLD_READ WORLD_EXECUTE)
set(CPACK_PRE_BUILD_SCRIPTS ${PROJECT_SOURCE_DIR}/cmake/debian_policy.cmake)
include(CPack)
