#!/usr/bin/env bash
# Builds Qt for MinGW from Debian's source package, and installs it in the folder given. Debian has no such binary.
# It is the version of this machine's Qt, whose tools the build runs. An interrupted build goes on where it stopped.
set -euo pipefail
. "$(dirname "${BASH_SOURCE[0]}")/common.sh"
prefix=$1
work=$prefix-build

# What the program does not use, and would take time to compile.
unused_features=(
    network sql dbus printsupport xml vulkan jpeg pdf textodfwriter mimetype-database systemtrayicon tuiotouch
    jalalicalendar islamiccivilcalendar concatenatetablesproxymodel transposeproxymodel undocommand
    style-windowsvista graphicsview mdiarea calendarwidget datetimeedit wizard colordialog fontdialog fontcombobox
    errormessage lcdnumber dial splashscreen columnview datawidgetmapper commandlinkbutton itemmodeltester
    direct2d1-1  # A second platform plugin. Direct2D itself stays, as DirectWrite needs it.
    tabletevent  # Debian's source lacks Wintab's headers.
)

# apt gets lists of its own, so that this needs neither root nor a deb-src line in the system's.
fetch_source() {
    mkdir -p "$work"/apt/{lists/partial,cache,no-parts}
    apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) $(COMPONENT)' \
        'Origin: Debian' 'Component: main' 'Created-By: Packages' | sort -u >"$work/apt/sources.list"
    [[ -s $work/apt/sources.list ]] || fail "apt knows of no Debian archive. On Debian, run apt-get update first."
    local apt=(apt-get -o "Dir::Etc::SourceList=$work/apt/sources.list" -o "Dir::Etc::SourceParts=$work/apt/no-parts"
               -o "Dir::State::Lists=$work/apt/lists" -o "Dir::Cache=$work/apt/cache")
    "${apt[@]}" update
    (cd "$work/apt" && "${apt[@]}" source --download-only qt6-base)
    rm -rf "$work/unpacking"
    dpkg-source --extract "$work"/apt/qt6-base_*.dsc "$work/unpacking"
    mv "$work/unpacking" "$work/source"
}

configure() {
    local feature switches=()
    for feature in "${unused_features[@]}"; do switches+=("-DFEATURE_${feature//-/_}=OFF"); done
    cmake -S "$work/source" -B "$work/build" -G Ninja --toolchain "$root/cmake/toolchains/mingw.cmake" \
        -DCMAKE_INSTALL_PREFIX="$prefix" -DCMAKE_BUILD_TYPE=Release -DQT_QMAKE_TARGET_MKSPEC=win32-g++ \
        -DQT_USE_DEFAULT_CMAKE_OPTIMIZATION_FLAGS=ON -DCMAKE_{C,CXX}_FLAGS_RELEASE="-O1 -DNDEBUG -w" \
        -DINPUT_opengl=no -DFEATURE_pkg_config=OFF "${switches[@]}"
}

# Debian's copyright file covers the libraries that are compiled into Qt, such as FreeType and PCRE2.
keep_licences() {
    mkdir -p "$prefix/licences"
    cp "$work"/source/LICENSES/{LGPL-3.0-only,GPL-3.0-only,Apache-2.0}.txt "$prefix/licences"
    cp "$work/source/debian/copyright" "$prefix/licences/copyright.txt"
}

[[ ! -e $prefix/complete ]] || exit 0
echo "Building Qt for Windows in $prefix. This is done once." >&2
[[ -d $work/source ]] || fetch_source
[[ -f $work/build/build.ninja ]] || configure
cmake --build "$work/build" --parallel "$cores"
cmake --install "$work/build" --strip
keep_licences
touch "$prefix/complete"
rm -rf "$work"
