# What Debian's policy asks of a package beyond the installed files: a changelog, and compressed manual pages.
# CPack runs this on its staged copy of them.
if(NOT CPACK_GENERATOR STREQUAL "DEB")
  return()
endif()

set(share ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share)
set(changelog ${share}/doc/puzzlescope/changelog)
string(TIMESTAMP now "%a, %d %b %Y %H:%M:%S +0000" UTC)
file(WRITE ${changelog} "puzzlescope (${CPACK_PACKAGE_VERSION}) unstable; urgency=medium

  * Built from the source of version ${CPACK_PACKAGE_VERSION}, whose commits tell what changed.

 -- ${CPACK_PACKAGE_CONTACT}  ${now}
")
file(CHMOD ${changelog} PERMISSIONS OWNER_READ OWNER_WRITE GROUP_READ WORLD_READ)

file(GLOB manual_pages ${share}/man/man6/*.6)
execute_process(COMMAND gzip -9n ${changelog} ${manual_pages} COMMAND_ERROR_IS_FATAL ANY)
