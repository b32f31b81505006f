# The tools from conda-forge, for a Linux on which `./run` cannot install them, or finds them too old.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - gxx >=15,<16
  - binutils
  - cmake >=3.25
  - ninja
  - qt6-main >=6.4
  - libgl-devel
  - cli11
  # Users' heuristics need these, and so do the tests of them. The product itself does not.
  - python
  - numpy
  - sbcl
