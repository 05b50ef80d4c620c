# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Matrices: the framebuffer and text.

# pixel BOARD X Y: its levels, as the simulator lights them.
pixel() {
	view "$1" -r | awk -v x="$2" -v y="$3" 'NR == y + 1 { print $(x + 1) }'
}

unicorn() {
	pixel unicorn-hat-mini "$@"
}

test_every_channel_of_every_unicorn_pixel() {
	board unicorn-hat-mini
	same "$(fbctl sweep unicorn-hat-mini)" '357 channels'
}

test_every_pixel_of_a_gray_matrix() {
	board ht16d35a
	absent "$D/segments"
	same "$(fbctl sweep ht16d35a)" '224 channels'
}

test_the_unicorn_needs_only_its_overlay() {
	echo '&spi0 { status = "okay"; };' | custom
	[ -e /dev/spidev0.0 ]
	[ -e /dev/spidev0.1 ]
	board unicorn-hat-mini text=1
	sleep 1
	absent /dev/spidev0.0
	absent /dev/fb1
	is chip/state 'on 2'
	is right/state 'on 2'
	sleep 6
	is chip/reads 0
	absent /sys/kernel/debug/ht16d35-spi0.0
	absent "$D/device/hwmon"
}

test_only_wired_pins_are_on() {
	board unicorn-hat-mini text=1
	is chip/registers '00 07 00 00 03 00 02 c0 00 00 fe ff ff ff 0e 00 00 00 00 00'
	is right/registers '00 07 00 00 03 00 02 c0 00 00 fe fc 7f ff 0e 00 00 00 00 00'
}

test_unicorn_buttons() {
	board unicorn-hat-mini
	listen
	for CASE in A:30 B:48 X:45 Y:21; do
		press "${CASE%:*}"
		heard "+${CASE#*:} -${CASE#*:}"
	done
}

test_only_changed_bytes_are_sent() {
	board unicorn-hat-mini
	echo 0 >"$D/refresh_interval_ms"
	fbctl fill 101010 sync
	forget
	fbctl write 0 fc8040
	is chip/log '80 99 10 20 3f|'
	fbctl write 0 fd8141 fill 101010 store 0 fc8040 sync
	sleep 2
	is chip/bytes 5
	is right/bytes 0
	forget
	fbctl fill 202020 sync
	holds "$(cat "$SIM/chip/bytes") + $(cat "$SIM/right/bytes") <= 400"
}

test_a_mapping_shows_without_fsync() {
	board unicorn-hat-mini
	fbctl store 20 ff0000 run 'usleep 100000; view unicorn-hat-mini -r >first' \
		store 20 00ff00 run 'usleep 100000; view unicorn-hat-mini -r >second'
	has first '^(000000 ){3}3f0000'
	has second '^(000000 ){3}003f00'
	same "$(od -An -tx4 -j80 -N4 /dev/fb0)" ' 0000ff00'
}

test_bad_writes() {
	board ht16d35a
	fbctl write 0 ff
	same "$(fbctl write 224 1 fault | xargs)" 'ENOSPC EFAULT'
	same "$(pixel ht16d35a 0 0)" 3f3f3f
	tr '\0' '\200' </dev/zero >/dev/fb0 2>/dev/null || true
	same "$(pixel ht16d35a 27 7)" 202020
}

test_standby_when_dark() {
	board unicorn-hat-mini
	is chip/state off
	fbctl write 0 ff
	is chip/state 'on 2'
	fbctl blank 4
	is chip/state off
	is right/state off
	fbctl blank 0
	same "$(unicorn 0 0)" 00003f
	set_to brightness 0
	is chip/state off
	set_to brightness 64
	is right/state 'on 64'
	fbctl write 0 0
	is chip/state off
}

test_a_mapping_outlives_the_display() {
	board unicorn-hat-mini
	find_device
	same "$(fbctl store 0 ff run "echo $DEVICE >$DRIVER/unbind" store 1 ff sync write 0 1 blank 1 \
		run 'usleep 50000' store 2 ff | xargs)" 'ENODEV ENODEV'
	is chip/state off
	bind
	fbctl store 0 ff00 sync
	same "$(unicorn 0 0)" 003f00
}

test_the_console_keeps_off() {
	board ht16d35a
	echo 'text on the console' >/dev/tty1
	sleep 1
	is chip/state off
	same "$(cat /sys/class/vtconsole/*/name)" '(S) dummy device'
}

test_rotate_gamma_and_depth() {
	board ht16d35a rotate=90 gamma depth=32
	same "$(fbctl info write 1 008040)" 'ht16d35a 8x28 bpp=32 gray=0 line=32 rgb=16,8,0'
	is "$D/gamma" 1
	same "$(pixel ht16d35a 27 1)" 0e0e0e
	finish
	board ht16d35a depth=16
	probe_fails 'bits-per-pixel must be'
}

test_binary_mode() {
	board ht16d35b binary
	fbctl write 2 80
	forget
	fbctl write 198 ff write 3 7f
	is chip/log 'd0 80 02 81|'
	same "$(pixel ht16d35b 2 7)" 3f3f3f
}

test_text() {
	board unicorn-hat-mini
	echo 'T4°' >"$D/message"
	same "$(art unicorn-hat-mini)" "$(printf '%s/' '#####.#..#...#...' '..#...#..#..#.#..' \
		'..#...#..#...#...' '..#...#####......' '..#......#.......' '..#......#.......' \
		'..#......#.......')"
}

test_the_last_writer_wins() {
	board unicorn-hat-mini
	fbctl fill ffffff run "echo . >$D/message"
	sleep 1
	same "$(art unicorn-hat-mini | tr -d ./)" '#'
	same "$(unicorn 0 6)" 3f3f3f
}

test_short_transfers() {
	for CASE in ht16d35a ht16d35b; do
		sim board max_transfer=16
		board $CASE
		fbctl fill 44 sync
		same "$(sort -u "$SIM/chip/lit" | tr -d '1 ')" ''
		finish
	done
}

test_panning_and_the_blank_file() {
	board unicorn-hat-mini text=8
	same "$(fbctl pan 0 pan 1)" EINVAL
	blank=/sys/class/graphics/fb0/blank
	is $blank 0
	fbctl blank 4
	is $blank 4
	is chip/state off
	echo 0 >$blank
	is $blank 0
	is chip/state 'on *'
}
