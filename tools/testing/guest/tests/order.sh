# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# The order= parameter: digits that are wired in another order, or are fewer.

test_on_every_overlay_with_digits() {
	local count=0
	for CASE in $BOARDS; do
		board "$CASE"
		[ -e "$D/segments" ] && digits=yes || digits=
		finish
		[ -n "$digits" ] || continue
		board "$CASE" order=31
		echo 06 5b >"$D/segments"
		view "$CASE" -r >lit
		has lit '^0*5b 0+ 0*06( 0+)*$'
		finish
		count=$((count + 1))
	done
	holds "$count >= 16"
}
