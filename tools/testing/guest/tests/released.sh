# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# The two promises: what worked in a release still does, with that release's overlays.

# shellcheck source=tools/testing/guest/survey.sh
. /guest/survey.sh

RELEASED=/guest/released

# The first release's overlays ask for 4 MHz.
released_wiring() {
	if [ "$FORMAT" = 1 ]; then
		wire "$1" gapless_hz=4000000
	else
		wire "$1"
	fi
}

# still_true RECORD: each line of it, or that line's correction, is in today's survey.
still_true() {
	holds "$(wc -l <"$1") >= 15"
	awk 'NR == FNR { if (/^- /) old = substr($0, 3); if (/^\+ /) new[old] = substr($0, 3); next }
		{ print $0 in new ? new[$0] : $0 }' $RELEASED/corrected.txt "$1" >promised
	if grep -vxFf today promised; then
		fail "those lines of $1 no longer hold. Today: $(grep -vxFf promised today | head -n 60)"
	fi
}

# kept WHAT FORMAT
kept() {
	FORMAT=$2
	"survey_$1" "$RELEASED/$2" >today
	still_true "$RELEASED/$2/$1.txt"
}

test_overlays_1() {
	kept overlays 1
}

test_overlays_2() {
	kept overlays 2
}

# A record leaves out the lines of the one before it, so these overlays are held to both.
test_overlays_3() {
	kept overlays 3
	still_true $RELEASED/2/overlays.txt
}

test_command() {
	kept command 1
	kept command 2
	kept command 3
}

# The latest survey asks all that the earlier ones do.
test_signals() {
	kept signals 3
	still_true $RELEASED/2/signals.txt
	still_true $RELEASED/1/signals.txt
}

test_todays_overlays_have_every_parameter() {
	for file in "$RELEASED"/*/*.dtbo; do
		CASE=$file
		# This one has no parameter.
		[ "${file##*/}" != leddisp-spi0.dtbo ] || continue
		fdtget -p "/overlays/${file##*/}" /__overrides__ >today
		fdtget -p "$file" /__overrides__ >promised
		has promised '^label$'
		! grep -vxFf today promised || fail "those parameters have gone"
	done
}

test_each_correction_is_of_a_recorded_line() {
	cat "$RELEASED"/*/*.txt >recorded
	sed -n 's/^- //p' $RELEASED/corrected.txt >old
	same "$(wc -l <old)" "$(grep -c '^+ ' $RELEASED/corrected.txt)"
	! grep -vxFf recorded old || fail "no release gave those lines"
}
