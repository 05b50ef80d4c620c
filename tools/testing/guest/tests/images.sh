# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# leddisp image, with files as other programs write them.

# png_is BASE64 RRGGBB: a picture of one pixel.
png_is() {
	echo "$1" | base64 -d | leddisp image -
	same "$(dd if=/dev/fb0 bs=4 skip=8 count=1 2>/dev/null | od -An -tx4)" " 00$2"
}

test_sixteen_bits_are_as_viewers_show_them() {
	board unicorn-hat-mini
	# RGB, RGBA and gray, with no gAMA; then one that says that it is linear.
	png_is iVBORw0KGgoAAAANSUhEUgAAAAEAAAABEAIAAADA54+dAAAAD0lEQVR4nGP4/9/BQUAAAAzsAp/LvtIeAAAAAElFTkSuQmCC ff4010
	png_is iVBORw0KGgoAAAANSUhEUgAAAAEAAAABEAYAAABPhRjKAAAAEUlEQVR4nGP4/9/BQUDg/38AFScEnWBghfUAAAAASUVORK5CYII= ff4010
	png_is iVBORw0KGgoAAAANSUhEUgAAAAEAAAABEAAAAABq7kcWAAAAC0lEQVR4nGNwcAAAAMMAgd/fguYAAAAASUVORK5CYII= 404040
	png_is iVBORw0KGgoAAAANSUhEUgAAAAEAAAABEAIAAADA54+dAAAABGdBTUEAAYagMeiWXwAAAA9JREFUeJxj+P/fwUFAAAAM7AKfy77SHgAAAABJRU5ErkJggg== ff8848
}

# ring THICKNESS INK PAPER: 64 by 64 pixels.
ring() {
	awk -v inner=$((64 - 2 * $1)) -v ink="$2" -v paper="$3" 'BEGIN {
		print "P2 64 64 255"
		for (y = -63; y < 64; y += 2)
			for (x = -63; x < 64; x += 2) {
				d = x * x + y * y
				print (d <= 64 * 64 && d > inner * inner ? ink : paper)
			}
	}'
}

test_thin_lines_outlast_scaling_on_a_matrix_without_shades() {
	round=..####../.#....#./#......#/#......#/#......#/#......#/.#....#./..####../
	board tm1640-8x8
	ring 3 255 0 >ring.pgm
	leddisp image ring.pgm
	same "$(art tm1640-8x8)" $round
	ring 3 0 255 | leddisp image -
	same "$(art tm1640-8x8 | tr '#.' '.#')" $round
	ring 1 255 0 | leddisp image -
	same "$(art tm1640-8x8)" '.######./##....##/#......#/#......#/#......#/#......#/##....##/.######./'
	echo P2 2 1 255 20 100 >dim.pgm
	says 'nothing in dim.pgm is bright enough' 0 leddisp image dim.pgm
	finish
	board ht16d35a binary
	leddisp image ring.pgm
	same "$(art ht16d35a | tr / '\n' | cut -c 11-18 | tr '\n' /)" $round
	finish
	# With shades, the top of the ring is the three eighths of a pixel that it covers.
	board ht16d35a
	leddisp image ring.pgm
	same "$(view ht16d35a -r | head -n 1 | cut -d ' ' -f 14)" 181818
}

# on_navy SIDE: 64 by 64 pixels, with a red square in the middle and a white one in the corner.
on_navy() {
	awk -v side="$1" 'BEGIN {
		print "P3 64 64 255"
		for (y = -63; y < 64; y += 2)
			for (x = -63; x < 64; x += 2)
				if (x * x < side * side && y * y < side * side)
					print "255 0 0"
				else
					print (x + y == -126 ? "255 255 255" : "0 0 60")
	}'
}

test_a_dark_background_stays_dark() {
	board tm1640-8x8
	on_navy 32 | leddisp image -
	same "$(art tm1640-8x8)" '......../......../..####../..####../..####../..####../......../......../'
	on_navy 0 | leddisp image -
	same "$(art tm1640-8x8)" '#......./......../......../......../......../......../......../......../'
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

# gif LEFT TOP END: a canvas of 2 by 1, and a frame of that size with two white pixels.
gif() {
	printf 'GIF89a\2\0\1\0\200\0\0\0\0\0\377\377\377'
	printf ',%b\0%b\0\2\0\1\0\0\2\2\114\012%b' "\\0$1" "\\0$2" "$3"
}

test_gifs_that_browsers_play() {
	board tm1640-8x8
	# Whole; lacking one byte, and two; with a spare zero; with rubbish; with half a comment.
	for CASE in '\0;' '\0' '' '\0\0;' '\0rubbish' '\0!\376\011abc'; do
		leddisp clear
		gif 0 0 "$CASE" | leddisp image -
		same "$(art tm1640-8x8 | cut -d / -f 4)" '########'
	done
	for CASE in '1 0 ....####' '0 1 ........' '7 0 ........'; do
		# shellcheck disable=SC2086 # three words
		set -- $CASE
		echo 8 >"$D/message"
		gif "$1" "$2" '\0;' | leddisp image -
		same "$(art tm1640-8x8 | cut -d / -f 4)" "$3"
	done
	gif 0 0 '' | head -c 31 >cut.gif
	says 'cut short' 1 leddisp image cut.gif
}
