# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Blinking and scrolling, where they meet a bus or the command. KUnit has the rest.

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
