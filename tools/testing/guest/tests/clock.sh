# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# leddisp clock, timer and view, and numbers as people write them.

# make test-long looks at every minute.
test_every_minute_on_every_board() {
	step=${MINUTE_STEP:-157}
	for CASE in $BOARDS; do
		# These have no room for a time of day.
		case $CASE in *8x8 | *16x8 | *battery) continue ;; esac
		wire "$CASE"
		# shellcheck disable=SC2046 # no parameter, or one
		overlay "$CASE" $(grep -q keys-disabled "/overlays/$CASE.dtbo" && echo keys=off)
		echo 0 >"$D/refresh_interval_ms"
		leddisp clock --blink &
		same "$(minutes "$CASE" "$step")" $(((1439 + step) / step))
		kill $!
		finish
	done
}

# at TIME COMMAND...: leave the command running, from just after that time.
at() {
	date -s "2026-03-04 $1" >/dev/null
	shift
	"$@" &
	usleep 700000
}

test_nothing_moves_when_the_colon_blinks() {
	for CASE in 'tm1637 %-H:%M 00874f3f 00074f3f' 'tm1637 %d%m:%H 3f663f4f 3f663f4f' \
		'tm1637 :%M 00804f3f 00004f3f' 'tm1637-decimal %-H:%M 874f3f00 074f3f00' \
		'tm1637 %-H%M: 074f3f10 074f3f00'; do
		# shellcheck disable=SC2086 # four words
		set -- $CASE
		board "$1"
		echo 0 >"$D/scroll_step_ms"
		at 07:30:00 leddisp clock --blink --format "$2"
		same "$(tr -d ' ' <"$D/segments")" "$3"
		sleep 1
		same "$(tr -d ' ' <"$D/segments")" "$4"
		kill $!
		finish
	done
}

test_a_format_that_scrolls_is_seen_whole() {
	board tm1637
	at 07:30:00 leddisp clock --format '%T P'
	for _ in $(seq 16); do
		cat "$D/segments"
		usleep 400000
	done >seen
	has seen '73 00 00 3f'
	kill $!
	wait
	is "$D/scroll_restart" 1
	finish
	board unicorn-hat-mini
	at 07:30:00 leddisp clock --format '%T|'
	for _ in $(seq 12); do
		art unicorn-hat-mini
		echo
		usleep 300000
	done >seen
	has seen '\.#\.{6}[^/]*/[^/]*\.#\.{6}[^/]*/[^/]*\.#\.{6}'
	kill $!
}

test_timer() {
	board tm1637
	forget
	leddisp timer 2
	is chip/log 'c0 3f bf 3f 5b|c3 06|c3 3f|'
	leddisp timer --up 1:01
	is "$D/message" 01:01
	for CASE in '1h30m 90:00' '2:00:00 02:00' '90s 01:30' '1h30 90:00' '1m30 01:30' \
		'1h5m30 65:30'; do
		leddisp timer "${CASE% *}" &
		usleep 500000
		is "$D/message" "${CASE#* }"
		kill $!
		wait $! && fail "it was not cut short"
	done
	for CASE in 1: 1:60 1m1h 100h x 1:2:3:4 1s5; do
		says 'no duration' 2 leddisp timer $CASE
	done
	finish
	board tm1637-6digit
	leddisp timer 1h1s &
	usleep 500000
	is "$D/message" 1:00:01
	kill $!
}

test_commas_and_hex() {
	board tm1637-decimal
	for CASE in '3,14| 3.14' '0,125|0.125' '-1,5| -1.5' '1234,000|1234'; do
		leddisp number "${CASE%|*}"
		is "$D/message" "${CASE#*|}"
	done
	says 'ambiguous.*thousands' 1 leddisp number 1,234
	says 'ambiguous' 1 leddisp bar 12,500
	leddisp bar 62,5
	is "$D/segments" '36 36 30 00'
	echo linedisp >"$D/font"
	leddisp number --hex 48879
	is chip/ram '7c 79 79 71 *'
	leddisp number --hex 0xd0
	is chip/ram '00 00 5e 3f *'
	says 'does not fit' 1 leddisp number --hex 65536
	says 'not a number' 1 leddisp number --hex 1.5
	says '^leddisp [0-9]+\.[0-9]+\.[0-9]+$' 0 leddisp --version
}

test_any_saturated_colour_lights_one_colour() {
	board ht16d35a binary
	for CASE in '255 0 0' '0 0 255'; do
		leddisp clear
		echo "P3 1 1 255 $CASE" | leddisp image -
		is chip/lit '* 3f *'
	done
	echo ff0000 >"$D/text_color"
	leddisp bar 10
	is chip/lit '3f 3f 3f 00 *'
}

test_view() {
	for CASE in tm1637 tm1629a-14seg tm1638-qyf; do
		board $CASE text=1X:3.
		echo 0 >"$D/scroll_step_ms"
		same "$(leddisp view)" "$(view $CASE)"
		finish
	done
	for CASE in unicorn-hat-mini ht16d35b; do
		board $CASE text=4°
		same "$(leddisp view | tr '\n' /)" "$(art $CASE)"
		finish
	done
	board tm1638-ledkey brightness=0
	echo 1 >"$D::indicator-2/brightness"
	says '^lit: tm1638::indicator-2$' 0 leddisp view
	has out 'brightness is 0'
}
