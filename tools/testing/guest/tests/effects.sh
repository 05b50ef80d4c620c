# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# What the HT16D35 does by itself. A frame of eight COMs is 6.764 ms.

effect() {
	echo "$2" >"$D/effects/$1"
	[ $# = 3 ] || is "$D/effects/$1" "$2"
}

# levels COUNT MICROSECONDS: the levels that the first dot takes, in order, without repeats.
levels() {
	for _ in $(seq "$1"); do
		get chip/lit
		echo "${GOT%% *}"
		usleep "$2"
	done | uniq | xargs
}

# The COM and ROW of each lit dot.
dots() {
	awk '{ for (i = 1; i <= NF; i++) if ($i != "00") print NR - 1 "," i - 1 }' "$SIM/chip/lit" | xargs
}

quiet_board() {
	board ht16d35a "$@"
	echo 0 >"$D/refresh_interval_ms"
	fbctl write 0 ff
	forget
}

test_blink_and_fade() {
	quiet_board
	is "$D/effects/frame_us" 6764
	effect pulse_period 4
	effect pulse blink
	is chip/log '33 03|38 c2|'
	same "$(levels 8 500000)" '3f 00 3f'
	effect pulse fade
	holds "$(levels 12 250000 | wc -w) > 5"
	effect pulse_period 2
	is chip/registers '00 07 82 *'
	effect pulse off
	same "$(levels 4 500000)" 3f
}

test_the_timer_trigger_uses_the_chip() {
	quiet_board
	echo timer >"$D/trigger"
	settle
	is "$D/delay_on" 432
	is chip/registers '00 07 01 00 03 00 10 c2 *'
	forget
	holds "$(levels 10 200000 | wc -w) > 3"
	is chip/bytes 0

	# A period that the chip lacks is left to the kernel.
	set_to delay_on 200
	is chip/registers '00 07 00 00 0? 00 10 c0 *'
	sleep 2
	within chip/blackouts 3 5
	set_to delay_on 1700
	set_to delay_off 1700
	is chip/registers '00 07 03 00 03 00 10 c2 *'
	set_to brightness 0
	set_to brightness 5
	is chip/registers '00 07 00 00 03 00 05 c0 *'
}

test_the_datasheets_firefly() {
	board ht16d35a brightness=64
	fbctl fill ff sync
	forget
	effect dot_pulse 'all fade 1 1' -
	is chip/log '82 00 25 25 25 *'
	is chip/bytes 228
	is chip/registers '00 07 00 00 03 00 40 c1 00 00 ff ff ff ff 0f *'
	holds "$(levels 12 60000 | wc -w) > 4"
	same "$(sort -u "$SIM/chip/lit" | xargs -n 1 | sort -u | wc -l)" 1
	effect dot_pulse 'all off' -
	same "$(levels 3 300000)" 3f
}

test_dots_blink_with_a_delay() {
	quiet_board
	fbctl write 1 ff write 2 ff
	effect dot_pulse 'pixel 0 0 blink 4 0 output 0 1 blink 4 2' -
	is "$D/effects/dot_pulse" '03 0b 00 *'
	usleep 500000
	is chip/lit '3f 00 3f *'
	sleep 2
	is chip/lit '00 3f 3f *'
}

test_scrolling() {
	for CASE in 'x left 0,26' 'x right 0,2' 'y up 6,0' 'y down 2,0'; do
		# shellcheck disable=SC2086 # three words
		set -- $CASE
		quiet_board
		effect "scroll_$1_frames" 144
		effect "scroll_$1" "$2"
		usleep 2300000
		same "$(dots)" "$3"
		is chip/frames 2
		finish
	done
	quiet_board
	effect scroll_x_frames 256
	effect scroll_y_frames 32
	effect scroll_x left
	effect scroll_y down
	is chip/registers '* c0 b3 1f ff *'
	effect scroll_x off
	effect scroll_y off
	same "$(dots)" 0,0
}

test_a_refresh_restarts_nothing() {
	board unicorn-hat-mini text=1
	effect pulse fade
	effect scroll_y up
	forget
	sleep 11
	within chip/frames 30 40
	is chip/restarts 0
	is right/restarts 0
	is chip/blackouts 0

	# It does bring the effects back to a chip that was reset.
	get chip/registers
	before=$GOT
	sim chip reset
	sleep 5
	is chip/registers "$before"

	# Nothing tells of the reset, and stopping the display to start it in order would flicker.
	is chip/faults 'start_order '
	forget
}

test_masking() {
	board unicorn-hat-mini
	fbctl fill ffffff sync
	effect mask 'pixel 0 0 on pixel 16 6 on' -
	same "$(view unicorn-hat-mini -r | xargs -n 1 | grep -n 000000 | xargs)" '1:000000 119:000000'
	is "$D/effects/mask" '00000000 * 0e000000 * 00070000 *'
	effect mask 'all on pixel 1 0 off' -
	same "$(dots)" '4,22 4,23 4,24'
	effect mask 'all off' -
	is chip/registers '* 02 c0 00 00 *'
}

test_a_pixel_that_is_absent_is_not_all() {
	wire ht16d35b
	i2c_chips 'matrix { width = <2>; height = <1>; pixel-outputs = <0 0>, <(-1) (-1)>; };'
	fbctl write 0 ff
	effect mask 'pixel 1 0 on' -
	effect dot_pulse 'pixel 1 0 blink 1 0' -
	is chip/lit '3f 00 *'
	is "$D/effects/mask" '00000000 00000000 *'
	is "$D/effects/dot_pulse" '00 00 *'
}

test_ucom_and_useg() {
	quiet_board
	effect ucom '82 00 00 00 00 00 00 00'
	same "$(dots)" '1,0 7,0'
	effect useg "$(seq 27 -1 0 | xargs)"
	same "$(dots)" '1,27 7,27'
	effect ucom off
	effect useg off
	same "$(dots)" 0,0
}

test_what_the_datasheet_rules_out() {
	quiet_board
	effect scroll_x left
	refused EBUSY effects/ucom '1 2 4 8 10 20 40 80'
	refused EBUSY effects/useg "$(seq 0 27 | xargs)"
	refused EBUSY effects/dot_pulse 'all blink 1 0'
	logged 3 'effect refused: scrolling excludes'
	effect scroll_x off
	effect ucom '01 02 04 08 10 20 40 80'
	refused EBUSY effects/scroll_y up
	is "$D/effects/scroll_y" off
	finish
	quiet_board binary
	refused EOPNOTSUPP effects/mask 'all on'
	refused EOPNOTSUPP effects/dot_pulse 'all fade 1 0'
	is chip/bytes 0
}

test_bad_input_changes_nothing() {
	quiet_board
	refused EINVAL effects/pulse wobble
	refused EINVAL effects/pulse 'blink fade'
	refused EINVAL effects/pulse 'blink\0000'
	refused EINVAL effects/pulse_period 3
	refused EINVAL effects/scroll_x up
	refused EINVAL effects/scroll_x_frames 17
	refused EINVAL effects/mask '\n'
	refused EINVAL effects/mask 'pixel 0 0 on pixel 1'
	refused ERANGE effects/mask 'pixel 0 0 on pixel 28 0 on'
	refused ERANGE effects/mask 'output 8 0 on'
	refused EMSGSIZE effects/mask "$(printf '%5000s' 'all on')"
	refused EINVAL effects/dot_pulse 'all fade 1 4'
	refused EINVAL effects/ucom '1 2 4'
	refused ERANGE effects/ucom '1 2 4 8 10 20 40 100'
	refused ERANGE effects/useg "$(seq 1 28 | xargs)"
	is "$D/effects/mask" '00000000 00000000 *'
	is "$D/effects/pulse" off
	is "$D/effects/ucom" off
	is chip/bytes 0
}
