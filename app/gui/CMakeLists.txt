add_executable(puzzlescope main.cpp)
target_link_libraries(puzzlescope PRIVATE puzzlescope_ui)
puzzlescope_strict(puzzlescope)
puzzlescope_cold(puzzlescope -O1)

puzzlescope_describe_to_windows(puzzlescope Puzzlescope)
set_target_properties(puzzlescope PROPERTIES WIN32_EXECUTABLE ON)

if(APPLE)
  set(icon ${PROJECT_SOURCE_DIR}/resources/macos/puzzlescope.icns)
  target_sources(puzzlescope PRIVATE ${icon})
  set_source_files_properties(${icon} PROPERTIES MACOSX_PACKAGE_LOCATION Resources)
  set_target_properties(puzzlescope PROPERTIES MACOSX_BUNDLE ON OUTPUT_NAME Puzzlescope
    MACOSX_BUNDLE_BUNDLE_NAME Puzzlescope MACOSX_BUNDLE_GUI_IDENTIFIER org.puzzlescope.Puzzlescope
    MACOSX_BUNDLE_BUNDLE_VERSION ${PROJECT_VERSION} MACOSX_BUNDLE_SHORT_VERSION_STRING ${PROJECT_VERSION}
    MACOSX_BUNDLE_ICON_FILE puzzlescope.icns)
endif()
