#!/usr/bin/env bash
# set-up.sh runtimes|windows: fetches what these tests run on from conda-forge, into build/. It needs micromamba.
set -euo pipefail
cd "$(dirname "$0")/../.."

# fetch NAME ARGUMENT…: installs packages in build/NAME.
fetch() {
  [[ -d build/$1/conda-meta ]] || micromamba create --quiet --yes --prefix "$PWD/build/$1" --channel conda-forge "${@:2}"
}

case ${1-} in
  runtimes)
    fetch node16 nodejs=16
    fetch runtimes bun=1.3 deno=2.8 powershell=7
    ;;
  windows)
    command -v wine >/dev/null || { echo 'set-up.sh: wine is missing; Debian has it as wine and wine64' >&2 && exit 1; }
    fetch windows --platform win-64 nodejs=22
    export WINEPREFIX=$PWD/build/wine WINEDEBUG=-all
    # A setting that is made while Wine still creates its folder is lost.
    [[ -d build/wine ]] || { wineboot --init && wineserver --wait; }
    # Node.js refuses to start on the Windows 7 that Wine says it is.
    wine winecfg -v win10
    wineserver --wait
    # If it still does, this stops here, and not after every test has waited in vain.
    wine build/windows/node.exe --version </dev/null &>build/wine/node-version
    ;;
  *) echo 'usage: set-up.sh runtimes|windows' >&2 && exit 2 ;;
esac
