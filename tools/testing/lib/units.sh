# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The tests of the command's pure parts, which run on the host under ASan and UBSan.

# build_units PROGRAM...: print the directory that holds them.
build_units() {
	local dir
	need make gcc libc6-dev libpng-dev libgif-dev
	dir=$(workspace units)/tools/testing/units
	quietly make -C "$dir" -j"$JOBS" "$@"
	echo "$dir"
}
