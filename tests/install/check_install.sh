#!/usr/bin/env bash
# Installs the build folder $1 outside the checkout, and uses the result as a user and as a programmer would.
set -euo pipefail
prefix=$(mktemp -d)
trap 'rm -rf "$prefix"' EXIT
cmake --install "$1" --prefix "$prefix" >/dev/null
cp -r "$(dirname "${BASH_SOURCE[0]}")" "$prefix/outside"
cd "$prefix"

desktop-file-validate share/applications/backsight.desktop
XDG_DATA_DIRS=$prefix/share update-mime-database share/mime
grep -q 'x-backsight-project:\*.backsight' share/mime/globs2
bin/backsight-cli solve share/backsight/samples/town-hall/town-hall.backsight --report report.pdf --language de
pdftotext report.pdf - | grep -c Bestanden

cmake -S outside -B outside/build -G Ninja -DCMAKE_PREFIX_PATH="$prefix"
cmake --build outside/build
outside/build/resect_outside
