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

# native_units PATTERN: each units/NAME-test.c is a check called units/NAME. Run those that match.
native_units() {
	local dir name names
	mapfile -t names < <(basename -a -s -test.c "$TESTING"/units/*-test.c | sed 's,^,units/,' |
		grep -E -e "$1" | cut -d / -f 2)
	[ "${#names[@]}" != 0 ] || return 0
	dir=$(build_units "${names[@]/%/-test}")
	for name in "${names[@]}"; do
		check "units/$name" env -C "$dir" timeout 300 "./$name-test"
	done
}
