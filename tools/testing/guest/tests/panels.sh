# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Small matrices, two colours, and digits that lack something.

test_the_battery_bar() {
	board tm1651-battery
	for CASE in 0:00 15:01 50:0f 100:7f; do
		leddisp bar "${CASE%:*}"
		is chip/lit "${CASE#*:} 00 00 00"
	done
	echo 1 >"$D::frame/brightness"
	settle
	is chip/lit '7f 40 40 40'
}

test_a_colon_of_several_outputs() {
	for CASE in "$(digit 1 'colon = <2 7>, <3 7>;') }" \
		"$(digit 1) }; leds { c { reg = <2 7>, <3 7>; function = \"colon\"; }; }"; do
		any_chip tm1650 "digits { $(digit 0) $(digit 2) $(digit 3) $CASE;"
		echo 12:34 >"$D/message"
		is chip/lit '06 5b cf e6'
		is "$D/segments" '06 db 4f 66'
		echo 180 >"$D/rotate"
		is chip/lit '74 79 db b0'
		echo 1234 >"$D/message"
		is chip/lit '74 79 5b 30'
		echo 0 0 0 80 >"$D/outputs"
		is "$D/segments" '00 80 00 00'
		finish
	done
}

test_a_follower_has_its_whole_colon() {
	board tm1637
	sim add right tm1629a clk=27 dio=17 stb=22
	gpio_chip tm1629a "follows = \"tm1637\"; digits { $(digit 0 'colon = <0 7>, <1 9>;') $(digit 1) };"
	echo 12:345:6 >"$LEDS/tm1637/message"
	is right/lit '00ed 027d 0000 *'
}

test_the_tm1640_matrices() {
	for CASE in 'tm1640-8x8:00 00 00 00 00 00 00 02 00*' 'tm1640-16x8:00 01 00*' \
		'tm1640-16x8 mirror:00 80 00*' 'tm1640-16x8 mirror=off:00 01 00*' \
		'tm1640-16x8 mirror=false:00 01 00*' 'tm1640-16x8 mirror=n:00 01 00*'; do
		# shellcheck disable=SC2086 # with its parameter
		board ${CASE%:*}
		printf '\000\377' >/dev/fb0
		is chip/lit "${CASE#*:}"
		finish
	done
}

test_the_tm1650s_relatives_leave_their_first_grid() {
	for CASE in fd655 fd6551; do
		wire "$CASE"
		overlay tm1650 "$CASE"
		echo 1238 >"$D/message"
		is chip/lit '00 06 5b 4f 7f'
		finish
	done
}

test_the_lkm_lamps() {
	for CASE in off:0100 on:0200; do
		board tm1638-lkm "swap_colors=${CASE%:*}"
		lamp=$D:multicolor:indicator-2
		is "$lamp/multi_index" 'red green'
		echo 1 0 >"$lamp/multi_intensity"
		echo 1 >"$lamp/brightness"
		settle
		is chip/lit "0000 ${CASE#*:} 0000 *"
		finish
	done
}

test_the_qyf_with_swapped_halves() {
	board tm1638-qyf swap_halves
	echo 1.2345678 >"$D/message"
	same "$(view tm1638-qyf -r)" '6d 7d 07 7f 86 5b 4f 66'
}

test_two_colours() {
	any_chip tm1640 'matrix { format = "rg"; width = <8>; height = <8>;
		column-outputs = <0 0 8 0 1 0 9 0 2 0 10 0 3 0 11 0 4 0 12 0 5 0 13 0 6 0 14 0 7 0 15 0>;
		row-outputs = <0 0 0 1 0 2 0 3 0 4 0 5 0 6 0 7>; };'
	# Red, green, orange and blue.
	printf '\0\0\377\0\0\377\0\0\0\245\377\0\377\0\0\0' >/dev/fb0
	is chip/lit '01 00 01 00 00 00 00 00 00 01 01 00 *'
	same "$(leddisp view | head -n 1)" 'rg#.....'
	echo 00ff00 >"$D/text_color"
	echo - >"$D/message"
	is chip/lit '00 00 00 00 00 00 00 00 08 08 *'
}

test_two_colours_with_effects() {
	wire ht16d35b
	i2c_chips 'matrix { format = "gb"; width = <2>; height = <1>;
		pixel-outputs = <0 0 0 1 0 2 (-1) (-1)>; };'
	echo 'pixel 1 0 on' >"$D/effects/mask"
	printf '\377\200\377\0\377\377\377\0' >/dev/fb0
	is chip/lit '20 3f 00 00 *'
}

test_fourteen_segments_on_fewer_lines() {
	for CASE in '6 6 7 8 9 10 11 12:1fff' '6 6 7 8 9 -1 11 12:1bff'; do
		pairs=$(for line in 0 1 2 3 4 5 ${CASE%:*}; do
			[ "$line" = -1 ] && echo '(-1) (-1)' || echo "0 $line"
		done)
		any_chip tm1629a "digits { d { reg = <0>; segments = <$pairs>; }; };"
		echo 3fff >"$D/segments"
		is chip/lit "${CASE#*:} *"
		for bar in 40 80; do
			echo $bar >"$D/segments"
			is chip/lit '0040 *'
			is "$D/segments" 00c0
		done
		finish
	done
	any_chip tm1629a 'digits { d { reg = <0>;
		segments = <0 0 0 1 0 2 0 3 0 4 0 5 0 6 0 7 0 7 0 8 0 9 0 10 0 11 0 12>; }; };'
	probe_fails 'output <0 7> is used twice'
}
