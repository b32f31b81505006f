# The Python for Windows that the tests run under Wine.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - python
  - numpy
