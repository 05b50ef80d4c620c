# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# The order= parameter: digits that are wired in another order, or are fewer.

test_six_digits_from_the_right() {
	board tm1637-keys order=654321
	shows 1.23456 '7d 6d 66 4f 5b 86'
	is "$D/segments" '86 5b 4f 66 6d 7d'
	echo 180 >"$D/rotate"
	shows 1 '30 00 00 00 00 00'
}

# A swap is its own reverse, so only such a cycle tells what was seen from what is wanted.
test_it_is_what_was_seen() {
	board tm1637-decimal order=2341
	shows 1234 '66 06 5b 4f'
}

test_two_digits_of_four() {
	board tm1650 order=12
	is "$D/num_chars" 2
	leddisp number 7
	is "$D/segments" '00 07'
	is chip/lit '00 07 00 00'
}

test_a_colon_goes_with_its_digit() {
	board tm1637 order=234
	is "$D/digit_layout" '7: 7 7'
	shows 1:23 '00 86 5b 4f'
}

test_sixteen_digits() {
	board tm1640 order=Gfedcba987654321
	shows 12 '00 00 00 00 00 00 00 00 00 00 00 00 00 00 5b 06'
}

test_each_module_has_its_own() {
	board tm1637-decimal order=21
	sim add right tm1637 clk=23 dio=25
	overlay tm1637-decimal dio=25 order=431 after=tm1637
	shows 12345 '5b 06'
	is right/lit '6d 00 66 4f 00 00'
}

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

test_a_wrong_one_is_refused() {
	for CASE in 1123 125 120 '12 34' 12341 h; do
		board tm1637 "order=$CASE"
		probe_fails "digit-order must be some of '1234', each once"
		finish
	done
}
