# Makes the zip of the build in BUILD, unpacks it under WORK, and uses it with none of the build's DLLs on the path.
function(run expected)
  execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${folder} OUTPUT_VARIABLE output ERROR_VARIABLE output RESULT_VARIABLE status)
  if(NOT status EQUAL 0 OR NOT output MATCHES "${expected}")
    message(FATAL_ERROR "${ARGN}\nexited ${status}, and was to print '${expected}':\n${output}")
  endif()
endfunction()

set(folder "${WORK}/café ж")
file(REMOVE_RECURSE ${WORK})
file(MAKE_DIRECTORY ${folder})
run("generated" ${CMAKE_CPACK_COMMAND} --config ${BUILD}/CPackConfig.cmake -B ${WORK})
file(GLOB zip ${WORK}/*.zip)
file(ARCHIVE_EXTRACT INPUT ${zip} DESTINATION ${folder})
file(GLOB folder ${folder}/*)

foreach(file platforms/qwindows.dll imageformats/qgif.dll docs/playing.md "Start here.txt" LICENSE
    licences/qt/LGPL-3.0-only.txt licences/gcc.txt licences/mingw-w64.txt licences/cli11.txt)
  if(NOT EXISTS ${folder}/${file})
    message(SEND_ERROR "The zip has no ${file}")
  endif()
endforeach()

unset(ENV{WINEPATH})
run("solved in" ${EMULATOR} ${folder}/puzzlescope-cli.exe solve levels/1-snowman.json --level 1)
# With no console, the version goes to a message box. A missing DLL would show in the exit status.
run(".*" ${EMULATOR} ${folder}/puzzlescope.exe --version)

# A program's header says whether Windows opens a console for it: 2 for no, and 3 for yes.
function(expect_subsystem program expected)
  file(READ ${folder}/${program} header OFFSET 60 LIMIT 1 HEX)
  math(EXPR place "0x${header} + 92")
  file(READ ${folder}/${program} subsystem OFFSET ${place} LIMIT 1 HEX)
  file(STRINGS ${folder}/${program} manifest REGEX ">UTF-8</activeCodePage>")
  if(NOT subsystem EQUAL expected OR NOT manifest)
    message(SEND_ERROR "${program} is for subsystem ${subsystem}, and its manifest has '${manifest}'")
  endif()
endfunction()
expect_subsystem(puzzlescope.exe 2)
expect_subsystem(puzzlescope-cli.exe 3)
