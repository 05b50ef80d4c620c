# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# leddisp image on matrices with and without shades. units/pictures-test.c has the decoders.

# Scaling to half the size makes each white pixel a quarter as bright.
test_thin_lines_outlast_scaling_on_a_matrix_without_shades() {
	awk 'BEGIN { print "P2 16 16 255"; for (i = 0; i < 256; i++) print (i ? 0 : 255) }' >dot.pgm
	board tm1640-8x8
	leddisp image dot.pgm
	is chip/lit '00 00 00 00 00 00 00 01 00 *'
	echo P2 2 1 255 20 100 >dim.pgm
	says 'nothing in dim.pgm is bright enough' 0 leddisp image dim.pgm
	for CASE in binary=on:3f binary=off:0f; do
		finish
		board ht16d35a "${CASE%:*}"
		leddisp image dot.pgm
		is chip/lit "00 00 00 00 00 00 00 00 00 00 ${CASE#*:} 00 *"
	done
}

test_one_dark_pixel_changes_no_colour() {
	wire ht16d35b
	i2c_chips 'holtek,binary-mode; matrix { format = "rgb"; width = <2>; height = <1>;
		pixel-outputs = <0 0 0 1 0 2 0 3 0 4 0 5>; };'
	awk 'BEGIN { print "P3 16 8 255"; for (i = 0; i < 128; i++) print (i == 127 ? "0 0 0" : "255 200 0") }' |
		leddisp image -
	is chip/lit '3f 3f 00 *'
}

test_gamma_counts_on_a_matrix_without_shades() {
	board tm1640-8x8
	for CASE in '0 ..######' '1 ....####'; do
		echo "${CASE% *}" >"$D/gamma"
		echo P2 4 1 255 100 150 200 255 | leddisp image -
		same "$(art tm1640-8x8 | cut -d / -f 4)" "${CASE#* }"
	done
}

test_any_module_may_have_shades() {
	echo P2 1 1 255 64 >dim.pgm
	for CASE in tm1640-8x8 'ht16d35a binary'; do
		# shellcheck disable=SC2086 # a board and its parameter
		board $CASE
		first=$D
		sim add right ht16d35b clk=3 dio=2
		overlay ht16d35b
		# One that is no part of the display does not count.
		says 'bright enough' 0 leddisp -d "${first##*/}" image dim.pgm
		sim unload
		overlay ht16d35b "after=${first##*/}"
		echo P2 7 1 255 64 64 64 64 64 64 64 | leddisp image -
		has "$SIM/right/lit" '10 10 10'
		finish
	done
	CASE='a label that only begins alike'
	board ht16d35b label=panel
	sim add right tm1640 clk=23 dio=24
	overlay tm1640-8x8 label=panel-small
	says 'bright enough' 0 leddisp -d panel-small image dim.pgm
	finish
	CASE='one label for both'
	board ht16d35b binary
	sim add right ht16d35b clk=3 dio=2 address=0x69
	overlay ht16d35b addr=0x69 after=ht16d35b
	echo P2 7 1 255 64 64 64 64 64 64 64 | leddisp image -
	has "$SIM/right/lit" '10 10 10'
}
