<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-sokoban">
    <comment>Sokoban levels</comment>
    <sub-class-of type="text/plain"/>
    <icon name="puzzlescope"/>
    <glob pattern="*.sok"/>
    <glob pattern="*.xsb"/>
  </mime-type>
  <mime-type type="application/x-sokoban-slc+xml">
    <comment>Sokoban level collection</comment>
    <sub-class-of type="application/xml"/>
    <icon name="puzzlescope"/>
    <glob pattern="*.slc"/>
  </mime-type>
</mime-info>
