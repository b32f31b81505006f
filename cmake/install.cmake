# What `cmake --install` delivers of the library.
include(CMakePackageConfigHelpers)

# Its headers are a promise, so only those that its users need are installed.
set(include_folder ${CMAKE_INSTALL_INCLUDEDIR}/puzzlescope)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Puzzlescope)
set_target_properties(puzzlescope_search PROPERTIES EXPORT_NAME search)
set_target_properties(puzzlescope_model PROPERTIES EXPORT_NAME model)
set_target_properties(puzzlescope_puzzles PROPERTIES EXPORT_NAME catalog)
target_include_directories(puzzlescope_search INTERFACE $<INSTALL_INTERFACE:${include_folder}>)
install(TARGETS puzzlescope_search puzzlescope_model puzzlescope_puzzles EXPORT PuzzlescopeTargets)
function(puzzlescope_install_headers folder)
  list(TRANSFORM ARGN REPLACE "(.+)" "core/${folder}/\\1.h")
  install(FILES ${ARGN} DESTINATION ${include_folder}/core/${folder})
endfunction()
puzzlescope_install_headers(search bucket_queue domain estimate frontiers graph_search idastar memory monitor node_store
  observer platform portfolio result search settings strategies types)
puzzlescope_install_headers(model errors evaluator game geometry kind level position puzzle replay search_space solve)
puzzlescope_install_headers(model/compare comparison contender escape profile report standings trial)
puzzlescope_install_headers(model/inspect audit recorder state_graph stepper)
puzzlescope_install_headers(puzzles catalog generate)
install(EXPORT PuzzlescopeTargets NAMESPACE Puzzlescope:: DESTINATION ${package_folder})
write_basic_package_version_file(PuzzlescopeConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/PuzzlescopeConfig.cmake ${PROJECT_BINARY_DIR}/PuzzlescopeConfigVersion.cmake DESTINATION ${package_folder})
