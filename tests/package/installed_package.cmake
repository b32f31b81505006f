# Installs the build in BUILD under WORK, and uses it from there as a stranger would.
function(run expected)
  execute_process(COMMAND ${ARGN} WORKING_DIRECTORY ${WORK} OUTPUT_VARIABLE output ERROR_VARIABLE output RESULT_VARIABLE status)
  if(NOT status EQUAL 0 OR NOT output MATCHES "${expected}")
    message(FATAL_ERROR "${ARGN}\nexited ${status}, and was to print '${expected}':\n${output}")
  endif()
endfunction()

file(REMOVE_RECURSE ${WORK})
file(MAKE_DIRECTORY ${WORK})
run("puzzlescope.desktop" ${CMAKE_COMMAND} --install ${BUILD} --prefix ${WORK}/prefix)
run("cost_of_path: 3" ${WORK}/prefix/bin/puzzlescope-cli bfs 1,2,5,3,4,0,6,7,8)
run("--level" ${WORK}/prefix/bin/puzzlescope --help)
run("Generating done" ${CMAKE_COMMAND} -G ${GENERATOR} -S ${CMAKE_CURRENT_LIST_DIR} -B ${WORK}/build
  -DCMAKE_PREFIX_PATH=${WORK}/prefix -DCMAKE_DISABLE_FIND_PACKAGE_Qt6=ON -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_CXX_FLAGS=${FLAGS})
run("knight" ${CMAKE_COMMAND} --build ${WORK}/build)
run("^A\\*: 34 jumps, optimal.*weighted A\\*: 34 jumps, optimal" ${WORK}/build/knight/knight)
run("^$" ${WORK}/build/headers)

# Reading files needs QtCore.
run("Generating done" ${CMAKE_COMMAND} -G ${GENERATOR} -S ${CMAKE_CURRENT_LIST_DIR}/../../examples/solve_file
  -B ${WORK}/solve_file -DCMAKE_PREFIX_PATH=${WORK}/prefix -DCMAKE_CXX_COMPILER=${COMPILER} -DCMAKE_CXX_FLAGS=${FLAGS})
run("solve_file" ${CMAKE_COMMAND} --build ${WORK}/solve_file)
file(WRITE ${WORK}/two.sok "######\n#@$ .#\n######\n\n######\n#$@ .#\n######\n")
run("^1: solved at a cost of 2, optimal\n2: unsolvable\n$" ${WORK}/solve_file/solve_file two.sok)
