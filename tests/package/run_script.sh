#!/usr/bin/env bash
# What `./run` chooses to do on each kind of machine. Its tools are stand-ins, which note how they are called.
set -euo pipefail
source=$(cd "$(dirname "$0")/../.." && pwd)
work=$(mktemp -d)
trap 'rm -r "$work"' EXIT
passed=0 failed=0

# tool NAME [COMMANDS]
tool() {
    printf '#!%s\necho "%s $*" >>"%s/calls"\n%s\n' "$BASH" "$1" "$machine" "${2-}" >"$machine/bin/$1"
    chmod +x "$machine/bin/$1"
}

# A Linux with no compiler, no package manager and a CMake that finds nothing until it is told otherwise.
new_machine() {
    machine=$(mktemp -d "$work/a machine XXXX")
    mkdir "$machine/bin"
    cp -R "$source"/{run,scripts,environment.yml} "$machine"
    local name
    for name in awk cp dirname env getconf grep mkdir mktemp rm sed touch xargs echo; do
        ln -s "$(type -P $name)" "$machine/bin"
    done
    tool uname 'echo Linux'
    # shellcheck disable=SC2016
    tool cmake '
        case "$*" in
            *probe*) [[ -e $HOME/has-tools ]] ;;
            *--preset*)
                folder=$HOME/build; [[ $4 == release ]] || folder+=-$4
                mkdir -p "$folder"; touch "$folder/build.ninja"; echo "${5#-D}" >"$folder/CMakeCache.txt" ;;
            *) if [[ -e $HOME/warns ]] && grep -q =ON "$2/CMakeCache.txt"; then echo "[-Werror=new]"; exit 1; fi ;;
        esac'
    tool ctest
}

with_apt() {
    tool dpkg-query
    tool apt-cache "printf '  Candidate: %s\n' $1 3.22"
    tool dpkg "[[ \$2 < \$4 ]]"
    tool apt-get 'touch "$HOME/has-tools"'
    tool id 'echo sudo'
    tool sudo '"$@"'
}

with_conda() { tool "$1" 'mkdir -p "$4"'; }

# expect WHAT STATUS PATTERN ARGUMENTS...: the pattern is for the tools' calls and then the output, on one line.
expect() {
    local status=0 record
    : >"$machine/calls"
    record=$(env -i HOME="$machine" PATH="$machine/bin" "$BASH" "$machine/run" "${@:4}" 2>&1) || status=$?
    record="$(tr '\n' ';' <"$machine/calls")$record"
    # shellcheck disable=SC2053
    if [[ $status == "$2" && $record == $3 ]]; then
        passed=$((passed + 1))
    else
        failed=$((failed + 1))
        echo "FAILED: $1: status $status: $record"
    fi
}

shopt -s extglob
new_machine
expect "with nothing, one line says what to install" 1 "*;Install micromamba*([!"$'\n'"])Qt 6.4*([!"$'\n'"])" build

touch "$machine/has-tools"
expect "a user's warnings are not errors" 0 "*--preset release -DPUZZLESCOPE_WERROR:BOOL=OFF;*" build
expect "a developer's are" 0 "*WERROR:BOOL=ON;*ctest*" test
expect "a strict build is not made again for a user" 0 "!(*--preset*)" build
touch "$machine/warns"
expect "a warning stops the tests" 1 "!(*ctest*)" test
expect "but never a user" 0 "*WERROR:BOOL=OFF;*The programs are in*" build

new_machine
with_apt 6.4.2
expect "apt installs what is missing" 0 "*apt-get install*qt6-base-dev*--preset release*" build

new_machine
with_apt 6.2.4
with_conda micromamba
expect "an old system is left alone" 0 "!(*apt-get*)micromamba env create*--preset conda*" build
expect "the environment is made once" 0 "!(*micromamba*)" build
echo "  - more" >>"$machine/environment.yml"
expect "and again when its file changes" 0 "*micromamba env create*" build

for name in conda mamba; do
    new_machine
    with_conda $name
    expect "$name serves too" 0 "*;$name env create*--preset conda*" build
done

new_machine
tool uname 'echo Darwin'
expect "a Mac needs Homebrew" 1 "*Install Homebrew*" build
tool brew '[[ $1 != list ]]'
expect "which installs the rest" 0 "*brew install*qtbase*--preset release*" build

echo "$passed passed, $failed failed"
((failed == 0))
