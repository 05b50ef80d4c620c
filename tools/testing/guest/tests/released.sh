# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# The two promises: what worked in a release still does, with that release's overlays.

# shellcheck source=tools/testing/guest/survey.sh
. /guest/survey.sh

# The first release's overlays ask for 4 MHz.
released_wiring() {
	wire "$1" gapless_hz=4000000
}

# kept WHAT: every recorded line is still true. There may be new ones.
kept() {
	for release in /guest/released/*; do
		"survey_$1" "$release" >today
		holds "$(wc -l <"$release/$1.txt") > 50"
		if grep -vxFf today "$release/$1.txt"; then
			fail "those lines of $release no longer hold"
		fi
	done
}

test_overlays() {
	kept overlays
}

test_command() {
	kept command
}
