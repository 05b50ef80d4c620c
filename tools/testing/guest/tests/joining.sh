# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Several modules as one display.

# pair FIRST SECOND PARAMETER...: two-wire modules "left" and "right", on one clock.
pair() {
	wire "$1"
	sim add right "${2%%-*}" clk=23 dio=25
	overlay "$1" label=left
	second=$2
	shift 2
	overlay "$second" dio=25 label=right after=left "$@"
	D=$LEDS/left
}

test_one_text_spans_both() {
	pair tm1637-decimal tm1637-decimal
	absent "$LEDS/right"
	is "$D/num_chars" 8
	same "$(xargs <"$D/modules")" 'left right'
	shows 1234.5678 '06 5b 4f e6'
	is right/ram '6d 7d 07 7f 00 00'
	suspend_for 2
	is right/state 'on 8'
}

test_only_a_chip_that_changed_is_written_to() {
	pair tm1637 tm1637
	echo 10000000 >"$D/message"
	forget
	echo 10000001 >"$D/message"
	is chip/bytes 0
	is right/log 'c3 06|'
}

test_in_any_order() {
	allow_log 'no other module has the label'
	for CASE in 'a b c' 'c b a' 'b c a' 'c a b'; do
		sim add a tm1637 clk=23 dio=24
		sim add b tm1637 clk=23 dio=25
		sim add c tm1629a clk=27 dio=17 stb=22
		for name in $CASE; do
			case $name in
			a) overlay tm1637 label=a text=0123456789 ;;
			b) overlay tm1637 dio=25 label=b after=a ;;
			c) overlay tm1629a-14seg after=b ;;
			esac
		done
		sleep 1
		is a/ram '3f 06 5b 4f 00 00'
		is b/ram '66 6d 7d 07 00 00'
		is c/lit '00ff 00ef 0000 *'
		[ -e "$LEDS/a/map_seg14" ]
		finish
	done
}

test_one_dead_chip_leaves_the_others_working() {
	pair tm1637 tm1637
	sim chip unplug
	refused ENXIO message 12345678
	is right/lit '6d 7d 07 7f *'
	is "$D/status" 'left: no ACK*'
	logged 1 'no ACK'
	forget
	sleep 2
	is right/bytes 0
	sim chip plug
	sleep 1
	is chip/lit '06 5b 4f 66 *'
	is "$D/status" ok
}

test_icons_and_keys_of_all() {
	board tm1638-ledkey
	sim add right tm1638 clk=27 dio=17 stb=5
	overlay tm1638-ledkey stb=5 after=tm1638
	echo 1 >"$D-2::indicator-3/brightness"
	settle
	is right/lit '0000 0000 0100 *'
	is chip/lit '0000 0000 0000 *'
	leddisp keys --count 3 >out &
	sleep 1
	CHIP=right press 2 0
	press 2 2
	wait $!
	same "$(xargs <out)" 'KEY_F1 pressed tm1638-2 KEY_F1 released tm1638-2 KEY_F2 pressed tm1638'
	same "$(leddisp doctor | grep -c ': ok')" 1
}

# An 8x8 matrix on a TM1640, which lights an output or does not.
TM1640_MATRIX='&{/} { m { compatible = "titanmec,tm1640"; follows = "ht16d35b";
	clk-gpios = <&gpio 23 6>; dio-gpios = <&gpio 24 6>; matrix { width = <2>; height = <HEIGHT>;
	column-outputs = <0 0 0 1>; row-outputs = <ROWS>; }; }; };'

matrix_of() {
	echo "$TM1640_MATRIX" | sed "s/HEIGHT/$1/; s/ROWS/$(seq 0 $(($1 - 1)) | sed 's/$/ 0/' | xargs)/" |
		custom
}

test_matrices_of_two_families() {
	board ht16d35b brightness=32
	sim add right tm1640 clk=23 dio=24
	matrix_of 8
	same "$(fbctl info)" 'ht16d35b 30x8 bpp=8 gray=1 line=30 rgb=0,0,0'
	absent /dev/fb1
	fbctl write 0 40 write 28 7f write 29 80 write 58 ff
	is chip/lit '10 00 *'
	is right/lit '02 01 00 *'
	is right/state 'on 4'
	echo 180 >"$D/rotate"
	is right/lit '00 00 00 00 00 00 00 00 *'
	echo 0 >"$D/rotate"
	echo 'all on' >"$D/effects/mask"
	is chip/lit '00 00 *'
	sim unload
	same "$(fbctl info | cut -d ' ' -f 2)" 28x8
}

test_effects_and_blinking_span_ht16d35s() {
	board ht16d35b text=8
	echo timer >"$D/trigger"
	sim add right ht16d35b clk=3 dio=2 address=0x69
	overlay ht16d35b addr=0x69 after=ht16d35b
	echo 888888888 >"$D/message"
	forget
	sleep 4
	is chip/registers '00 07 00 *'
	within right/blackouts 3 6
	set_to trigger default-on
	echo fade >"$D/effects/pulse"
	echo 'pixel 28 0 on output 9 1 on' >"$D/effects/mask"
	is right/registers '00 07 81 *'
	is "$D/effects/mask" '00000000 * 00000001 00000002 00000000 *'
}

# wrong_join MESSAGE: the first display is as it was.
wrong_join() {
	CASE=$1
	sleep 1
	logged 1 "$1"
	says "part of no display: ${WAITING:-$1}" 1 leddisp doctor
	allow_log 'no other module'
	[ -z "${2:-}" ] || is "$2/num_chars" "$3"
	check_log
	finish
}

test_a_join_that_cannot_be_right() {
	sim add other tm1640 clk=23 dio=25
	overlay tm1640 dio=25 after=nobody
	absent "$D"
	wrong_join "no other module has the label 'nobody'"

	overlay tm1640 label=a after=b
	overlay tm1640 dio=25 label=b after=a
	WAITING="it follows '[ab]', which is waiting too" wrong_join "following '[ab]' leads round in a loop"

	pair tm1640 tm1640
	overlay tm1640 dio=26 after=left
	wrong_join "another module follows 'left' already" "$LEDS/left" 32

	board ht16d35b
	matrix_of 7
	wrong_join 'a matrix of 7 rows cannot follow one of 8' "$D" 4

	board ht16d35b
	overlay tm1640 after=ht16d35b
	wrong_join 'digits cannot follow a display that has none' "$LEDS/ht16d35b" 4

	overlay tm1640 label=d0
	for n in 1 2 3 4; do
		overlay tm1640 dio=$((n + 4)) label=d$n after=d$((n - 1))
	done
	wrong_join 'a display has at most 64 digits' "$LEDS/d0" 64
}

test_a_seventh_ht16d35() {
	allow_log 'no ACK'
	overlay ht16d35b label=d0
	for n in 1 2 3 4 5 6; do
		overlay ht16d35b addr=$((0x68 + n)) label=d$n after=d$((n - 1))
	done
	wrong_join 'a display has at most 6 chips like the ht16d35b' "$LEDS/d0" 28
}
