# Fails when one view includes another's pieces, or a text names a shortcut by hand. Run with -DROOT=<source folder> -P.
set(views play compare inspect editor check)
file(GLOB_RECURSE files RELATIVE ${ROOT} ${ROOT}/ui/*.h ${ROOT}/ui/*.cpp)
foreach(file ${files})
  # Only the window, which wires the views together, may know them all.
  string(REGEX REPLACE "^ui/([a-z]+).*" "\\1" folder ${file})
  set(others ${views})
  list(REMOVE_ITEM others ${folder})
  list(JOIN others "|" others)
  file(STRINGS ${ROOT}/${file} borrowed REGEX "#include \"ui/(${others})/")
  if(borrowed AND NOT folder STREQUAL "window")
    message(SEND_ERROR "${file} includes a view's own piece, which belongs in ui/common: ${borrowed}")
  endif()

  file(STRINGS ${ROOT}/${file} named REGEX "^[^/]*\"([^\"]*[ (])?(Ctrl\\+|F[0-9]+[ )\"]|Esc[ )\"])")
  if(named AND NOT file STREQUAL "ui/common/shortcuts.cpp")
    message(SEND_ERROR "${file} names a key that it should take from ui/common/shortcuts.h: ${named}")
  endif()
endforeach()
