# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Every datasheet limit holds, whatever the host is like. "finish" checks the chips.

exercise() {
	for CASE in "$@"; do
		sim board "$HOST"
		board "$CASE"
		! find_keys "${D##*/}" || listen
		echo 1.2.3.4 >"$D/message"
		echo 5678 >"$D/message"
		settle
		is "$D/statistics/errors" 0
		within chip/frames 4 999
		finish
	done
}

test_gpio_calls_take_no_time() {
	HOST=ideal=1 exercise tm1637-keys tm1640 tm1629a tt1629bx tm1628
}

test_slow_lines_on_that_host() {
	for CASE in 5000 70000; do
		sim board ideal=1
		wire tm1637 rc=$CASE
		overlay tm1637
		shows 12:34 '06 db 4f 66'
		is "$D/statistics/errors" 0
		finish
	done
}

test_spi_calls_take_no_time() {
	HOST=ideal=1 exercise tt1629bx-spi ht16d35a unicorn-hat-mini
}

# A write can be on its way only for as long as a read takes.
test_writes_are_posted() {
	HOST='ideal=1 posted=1 latency=450' exercise tm1637-keys tm1640 tm1629a tt1629bx
}

# Without this, the tests above might pass because the clock still counts instructions.
test_the_ideal_clock_counts_only_waits() {
	for CASE in tm1629a:1700 tm1637:2000; do
		sim board ideal=1
		board "${CASE%:*}"
		get chip/clocks
		within chip/clock_ns $((GOT * ${CASE#*:})) $((GOT * ${CASE#*:} * 5 / 4))
		finish
	done
}
