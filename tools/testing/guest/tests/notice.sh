# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Notices, where they meet a bus, poll(), suspend or a lack of memory. KUnit has the rest.

notice() {
	printf '%b\n' "$1" >"$D/notice"
}

test_it_costs_only_what_differs_and_nothing_afterwards() {
	board tm1637 text=1234
	echo 0 >"$D/refresh_interval_ms"
	settle
	forget
	notice 1284
	is chip/bytes 2
	same "$(wake_ups)" 0
	sleep 2
	is chip/bytes 4
	same "$(wake_ups)" 0
}

test_poll_wakes_at_its_end() {
	board tm1637
	notice 1
	woke=$(polled "$D/notice" 9000)
	holds "$woke > 2800 && $woke < 3100"
	same "$(polled "$D/notice" 500)" never
}

test_suspend_ends_one_that_has_a_time() {
	board tm1637 text=8
	for CASE in 60000:7f 0:06; do
		echo "${CASE%:*}" >"$D/notice_ms"
		notice 1
		suspend_for 2
		is chip/lit "${CASE#*:} 00 *"
	done
}

test_a_dead_chip_misses_it() {
	allow_log 'no ACK'
	board tm1637 text=8
	sim chip unplug
	refused ENXIO notice 1
	is "$D/notice" 1
	sim chip plug
	sleep 1
	is chip/lit '06 00 *'
	sim chip unplug
	sleep 3
	sim chip plug
	sleep 1
	is chip/lit '7f 00 *'
}
