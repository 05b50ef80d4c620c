# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Debian's framebuffer programs.
# dtoverlay=unicorn-hat-mini
# dtoverlay=ht16d35b,depth=32

both() {
	wire unicorn-hat-mini
	sim add gray ht16d35b clk=3 dio=2
	start
	UNICORN=$(readlink -f /dev/leddisp/unicorn) GRAY=$(readlink -f /dev/leddisp/ht16d35b)
}

# film WIDTH HEIGHT: two frames, of which the last has a red, a green and a blue pixel.
film() {
	python3 - <<-END
		from PIL import Image
		last = Image.new("RGB", ($1, $2))
		last.putdata([(255, 0, 0), (0, 255, 0), (0, 0, 255)])
		Image.new("RGB", ($1, $2), "white").save("film.gif", save_all=True, append_images=[last], duration=100)
	END
}

test_ffmpeg() {
	both
	film 17 7
	recipe ffmpeg | sh -e
	settle
	unicorn_reads '3f0000 003f00 00003f 000000 *'
	same "$(grep -o 3f seen | wc -l)" 3
	film 28 8
	recipe ffmpeg | sed 's/17x7/28x8/; s/unicorn/ht16d35b/' | sh -e
	settle
	is gray/lit '3f 3f 3f 00 *'
}

test_luma_core() {
	both
	recipe luma | sed "s,/dev/fb0,$UNICORN," | python3
	unicorn_reads '3f0000 3f0000 3f0000 000000 *'
	recipe luma | sed "s,/dev/fb0,$GRAY," | python3
	is gray/lit '3f 3f 3f 00 *'
}

test_fbset() {
	both
	for CASE in "$UNICORN 17 7 68" "$GRAY 28 8 112"; do
		# shellcheck disable=SC2086 # four words
		set -- $CASE
		/bin/fbset -fb "$1" -g 64 64 64 64 16
		/bin/fbset -fb "$1" -i >out
		has out "geometry $2 $3 $2 $3 32"
		has out 'rgba 8/16,8/8,8/0,0/0'
		has out "LineLength *: $4"
	done
}
