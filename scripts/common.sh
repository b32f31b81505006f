# What `run` and the scripts here share. `run`, this and setup.sh keep to bash 3.2 and BSD's tools, for macOS.
# shellcheck shell=bash disable=SC2034
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
cores=$(nproc 2>/dev/null || getconf _NPROCESSORS_ONLN)
cache=${XDG_CACHE_HOME:-$HOME/.cache}/puzzlescope-build

has() { command -v "$1" >/dev/null; }

fail() {
    echo "$*" >&2
    exit 1
}
