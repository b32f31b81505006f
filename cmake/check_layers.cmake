# Fails when a file includes a header from a layer above its own. Run with -DROOT=<source folder> -P.
set(above core/search core/model core/puzzles core/formats core/own ui app tests)
foreach(layer core/search core/model core/puzzles core/formats core/own ui app)
  list(REMOVE_ITEM above ${layer})
  list(JOIN above "|" forbidden)
  file(GLOB_RECURSE files ${ROOT}/${layer}/*.h ${ROOT}/${layer}/*.cpp)
  foreach(file ${files})
    file(STRINGS ${file} upward REGEX "#include \"(${forbidden})/")
    if(upward)
      message(SEND_ERROR "${file} reaches above ${layer}: ${upward}")
    endif()
  endforeach()
endforeach()

# Only ui/boards knows a puzzle's rules. The rest of the window may use the lists of all puzzles, and these exceptions.
set(lists_of_puzzles core/puzzles/catalog.h core/puzzles/generate.h)
set(exceptions
  "ui/window/tables_dialog.cpp:core/puzzles/tiles/large_tables.h")  # It builds and clears the 15-puzzle's tables.
file(GLOB_RECURSE files RELATIVE ${ROOT} ${ROOT}/ui/*.h ${ROOT}/ui/*.cpp)
list(FILTER files EXCLUDE REGEX "^ui/boards/")
foreach(file ${files})
  # The folder of a puzzle's board would bring its headers with it.
  file(STRINGS ${ROOT}/${file} includes REGEX "#include \"(core/puzzles|ui/boards/[a-z_]+)/")
  foreach(include ${includes})
    string(REGEX REPLACE ".*\"(.*)\".*" "\\1" header "${include}")
    list(FIND lists_of_puzzles ${header} as_list)
    list(FIND exceptions ${file}:${header} as_exception)
    if(as_list EQUAL -1 AND as_exception EQUAL -1)
      message(SEND_ERROR "${file} includes a puzzle's header, which only ui/boards may: ${header}")
    endif()
  endforeach()
endforeach()
