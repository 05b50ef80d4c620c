# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Blinking and scrolling.

test_blink() {
	board tm1637 text=12:53
	echo 0 >"$D/refresh_interval_ms"
	is "$D/blink_period_ms" 1000
	echo 4000 >"$D/blink_period_ms"
	echo 7f 7f >"$D/blink"
	is "$D/blink" '7f 7f 00 00'
	sleep 1
	is chip/ram '06 db 6d 4f *'
	sleep 2
	is chip/ram '00 80 6d 4f *'
	shows 23:54 '00 80 6d 66'
	sleep 2
	is chip/ram '5b cf 6d 66 *'
	refused ERANGE blink 200
	refused E2BIG blink '1 1 1 1 1'
	refused ERANGE blink_period_ms 0
	echo 100 >"$D/blink_period_ms"
	holds "$(wake_ups) > 30"
	echo '  :54' >"$D/message"
	same "$(wake_ups)" 0
	echo 23:54 >"$D/message"
	echo >"$D/blink"
	same "$(wake_ups)" 0
	is chip/ram '5b cf 6d 66 *'
	is "$D/blink" ''
}

test_blink_on_fourteen_segments_and_a_matrix() {
	board tm1629a-14seg text=X.X
	echo 4000 >"$D/blink_period_ms"
	echo 4000 2100 >"$D/blink"
	sleep 3
	is chip/lit '2d00 0c00 *'
	finish
	board unicorn-hat-mini text=20:48
	echo 4000 >"$D/blink_period_ms"
	echo 7f 80 >"$D/blink"
	is "$D/blink" '7f 80'
	sleep 3
	same "$(art unicorn-hat-mini | cut -d / -f 3)" '....#.#...#.#.#.#'
	sleep 2
	same "$(art unicorn-hat-mini | cut -d / -f 3)" '..#.#.#.#.#.#.#.#'
}

test_passes() {
	board tm1637-decimal
	is "$D/scroll_passes" 0
	echo 2 >"$D/scroll_passes"
	forget
	echo 12345.6 >"$D/message"
	is "$D/scrolling" 1
	usleep 3700000
	is "$D/scrolling" 1
	usleep 600000
	is "$D/scrolling" 0
	is chip/ram '4f 66 ed 7d *'
	echo 0 >"$D/scroll_passes"
	sleep 2
	is chip/ram '4f 66 ed 7d *'
	finish
	board unicorn-hat-mini
	echo 1 >"$D/scroll_passes"
	echo TTTHL >"$D/message"
	sleep 3
	is "$D/scrolling" 0
	same "$(art unicorn-hat-mini | cut -d / -f 7)" '...#...#...#.####'
}

test_new_text_can_keep_the_place_and_the_beat() {
	board tm1637
	is "$D/scroll_restart" 1
	echo 0 >"$D/scroll_restart"
	echo 2000 >"$D/scroll_step_ms"
	echo 123456 >"$D/message"
	sleep 3
	shows 123756 '5b 4f 07 6d'
	usleep 1200000
	is chip/ram '4f 07 6d 7d *'
	shows 7 07
	shows 123456 '06 5b 4f 66'
	refused EINVAL scroll_restart 2
}

test_keep_outlasts_unbinding_but_not_suspend() {
	for CASE in tm1637 tm1638-ledkey tm1629a-spi unicorn-hat-mini; do
		board $CASE keep text=8
		[ ! -e "$D::indicator-1" ] || echo 1 >"$D::indicator-1/brightness"
		settle
		want=$(picture)
		suspend_for 2
		is chip/blackouts 1
		find_device
		echo timer >"$D/trigger"
		echo 7f >"$D/blink"
		usleep 750000
		unbind
		same "$(picture)" "$want"
		finish
	done
}

test_text_wait() {
	board tm1637
	echo 3 >"$D/scroll_passes"
	forget
	printf '123456\n7\n89012\n' | leddisp text --wait
	is chip/log 'c0 06 5b 4f 66|c0 5b 4f 66 6d|c0 4f 66 6d 7d|c0 07 00 00 00|c0 7f 6f 3f 06|*'
	is chip/ram '6f 3f 06 5b *'
	is "$D/scroll_passes" 3
	is "$D/scrolling" 0
	leddisp text --wait a long text &
	sleep 1
	kill $!
	wait $! || true
	is "$D/scroll_passes" 3
}
