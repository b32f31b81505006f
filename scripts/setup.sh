# Finds or installs the tools that build Puzzlescope: the system's, Homebrew's or conda-forge's.
# shellcheck shell=bash disable=SC2034,SC2154

build_packages=(g++ cmake ninja-build qt6-base-dev qt6-svg-dev qt6-qpa-plugins libgl-dev libcli11-dev libbenchmark-dev
                fonts-dejavu-core dpkg-dev file)
brew_packages=(cmake ninja qtbase qtsvg cli11)

# What set_up chooses: the preset of CMake, its folder, and the PATH on which its tools are.
preset=release
folder=$root/build
tools_path=$PATH

# The programs themselves are started on the user's own PATH, so that they find the user's Python.
with_tools() { PATH=$tools_path "$@"; }

# A lab machine has sudo too, and reports whoever tries it in vain.
can_be_root() {
    ((EUID == 0)) && return
    has sudo || return 1
    id -nG | grep -qwE 'sudo|wheel|admin' || sudo -n true 2>/dev/null
}

as_root() {
    if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

missing_packages() {
    local package
    for package in "$@"; do
        [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || echo "$package"
    done
}

# Of a system such as Ubuntu 22.04. One that has no lists of packages yet is given the benefit of the doubt.
apt_is_too_old() {
    local version
    version=$(LC_ALL=C apt-cache policy qt6-base-dev cmake 2>/dev/null | awk '/Candidate:/ { print $2 }' | xargs)
    [[ -n $version ]] || return 1
    [[ $version != *" "* ]] || dpkg --compare-versions "${version%% *}" lt 6.4
}

# Fails if apt cannot be used here.
apt_install() {
    has apt-get || return 1
    local missing
    missing=$(missing_packages "$@" | xargs)
    [[ -n $missing ]] || return 0
    if apt_is_too_old || ! can_be_root; then return 1; fi
    echo "Installing $missing" >&2
    as_root apt-get update >&2 || true  # One archive that is out of reach need not be the one that has them.
    if apt_is_too_old; then return 1; fi
    # shellcheck disable=SC2086
    as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends $missing >&2
}

# For the developers' commands, which are made for Debian. Elsewhere the same tools may be there under other names.
need_packages() {
    apt_install "$@" && return
    echo "This needs the following from Debian, or their like: $(missing_packages "$@" | xargs)" >&2
}

# CMake is the judge, by the same requirements as the real build has.
system_has_tools() {
    local scratch status=0
    scratch=$(mktemp -d)
    cmake -S "$root/cmake/probe" -B "$scratch" -G Ninja >/dev/null 2>&1 || status=1
    rm -rf "$scratch"
    return $status
}

# An initialised shell has these as functions, which a script does not inherit, but it names their programs.
conda_program() {
    local program
    for program in micromamba "${MAMBA_EXE-}" mamba conda "${CONDA_EXE-}"; do
        if has "$program"; then echo "$program"; return; fi
    done
    return 1
}

# Makes the environment that a file describes, unless that has been done since the file last changed.
make_environment() {
    local file=$1 prefix=$2 conda
    if [[ -f $prefix/made-from.yml && $(<"$prefix/made-from.yml") == "$(<"$file")" ]]; then return; fi
    conda=$(conda_program) || fail "Install micromamba, mamba or conda: this needs packages from conda-forge."
    echo "Installing from conda-forge in $prefix. This is done once." >&2
    rm -rf "$prefix"
    CONDA_ALWAYS_YES=true MAMBA_ALWAYS_YES=true "$conda" env create --prefix "$prefix" --file "$file" >&2
    cp "$file" "$prefix/made-from.yml"
}

use_conda() {
    export PUZZLESCOPE_TOOLS=$cache/conda
    make_environment "$root/environment.yml" "$PUZZLESCOPE_TOOLS"
    preset=conda
    folder=$root/build-conda
    tools_path=$PUZZLESCOPE_TOOLS/bin:$PATH
    PATH=$PATH:$PUZZLESCOPE_TOOLS/bin  # For a user who has no Python or Lisp.
}

use_homebrew() {
    has brew || fail "Install Homebrew, and run this again."
    brew list --versions "${brew_packages[@]}" >/dev/null || brew install "${brew_packages[@]}" >&2
    CMAKE_PREFIX_PATH=$(brew --prefix)
    export CMAKE_PREFIX_PATH
}

say_what_to_install() {
    local tools="g++ 12, CMake 3.25, Ninja, Qt 6.4 and CLI11, or later ones"
    if has apt-get && ! apt_is_too_old; then tools="these with apt: $(missing_packages "${build_packages[@]}" | xargs)"; fi
    fail "Install micromamba, mamba or conda, none of which needs root, and run this again; or install $tools"
}

# The arguments are further packages, which are installed if apt can be used.
set_up() {
    if [[ $(uname) == Darwin ]]; then use_homebrew; return; fi
    if [[ -f $root/build-conda/build.ninja && ! -f $folder/build.ninja ]]; then use_conda; return; fi
    apt_install "${build_packages[@]}" "$@" || true
    if [[ -f $folder/build.ninja ]] || system_has_tools; then return; fi
    conda_program >/dev/null || say_what_to_install
    use_conda
}
