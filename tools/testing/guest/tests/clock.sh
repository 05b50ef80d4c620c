# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# leddisp clock, timer and view. units/times-test.c and test-long have the text of the first two.

# at TIME COMMAND...: leave the command running, from just after that time.
at() {
	date -s "2026-03-04 $1" >/dev/null
	shift
	"$@" &
	usleep 700000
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
	says 'no duration' 2 leddisp timer 1:60
	finish
	board tm1637-6digit
	leddisp timer 1h1s &
	usleep 500000
	is "$D/message" 1:00:01
	kill $!
	! wait $! || fail "it was not cut short"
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
