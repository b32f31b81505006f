<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.puzzlescope.Puzzlescope</id>
  <name>Puzzlescope</name>
  <summary>Play grid puzzles and watch search solve them</summary>
  <metadata_license>MIT</metadata_license>
  <project_license>MIT</project_license>
  <description>
    <p>
      Play Snowman, Sokoban, Rush Hour, sliding tiles and water jugs by keyboard or mouse, on the levels that come
      with the program, on your own files, or on levels that you edit or generate.
    </p>
    <p>
      Press Solve to watch a short plan. Compare heuristics side by side, step through a search, and check whether a
      heuristic is admissible.
    </p>
  </description>
  <launchable type="desktop-id">puzzlescope.desktop</launchable>
  <provides>
    <binary>puzzlescope</binary>
    <binary>puzzlescope-cli</binary>
    <mediatype>text/x-sokoban</mediatype>
    <mediatype>application/x-sokoban-slc+xml</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
