# Sets up, on Debian, the build for Windows and the running of its tests under Wine.
# shellcheck shell=bash disable=SC2034,SC2154

use_mingw() {
    need_packages "${build_packages[@]}" g++-mingw-w64-x86-64-posix gcc-mingw-w64-x86-64-posix xz-utils perl
    export PUZZLESCOPE_TOOLS=$cache/qt-windows
    "$root/scripts/qt_for_windows.sh" "$PUZZLESCOPE_TOOLS" >&2
    preset=mingw
    folder=$root/build-mingw
}

use_wine() {
    need_packages wine wine64
    local python=$cache/python-windows
    CONDA_SUBDIR=win-64 MAMBA_PLATFORM=win-64 make_environment "$root/scripts/environment-windows.yml" "$python"
    export WINEPREFIX=$folder/wine WINEDEBUG=-all LC_ALL=C.UTF-8
    # Where the tests find their DLLs and Python. Wine's drive Z: is this machine's root.
    export WINEPATH="Z:$folder/bin;Z:$python;Z:$python/Library/bin"
    export WINEDLLOVERRIDES=ucrtbase=n,b  # Wine 8's C library lacks functions that numpy calls. Python has the real one.
    mkdir -p "$folder"
    # Two first runs of Wine at once can break each other.
    [[ -d $WINEPREFIX ]] || wineboot --init
}
