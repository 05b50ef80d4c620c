# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# The frame engine, and a display's life.

test_ram_is_written_before_it_is_lit() {
	wire tm1637
	get chip/ram
	[ "${GOT#*00}" = "$GOT" ] || fail "the RAM is not random"
	overlay tm1637
	is chip/log '40|c0 00 00 00 00 00 00|8f|'
}

test_only_changes_are_sent() {
	board tm1637 text=1234
	forget
	echo 1234 >"$D/message"
	is chip/bytes 0
	echo 1235 >"$D/message"
	echo 7275 >"$D/message"
	echo 1271 >"$D/message"
	is chip/log 'c3 6d|c0 07 5b 07|c0 06|c3 06|'
}

test_refresh() {
	board tm1637 text=12:34
	forget
	sleep 11
	is chip/log '40|c0 06 db 4f 66 00 00|8f|40|c0 06 db 4f 66 00 00|8f|'
	is chip/blackouts 0
}

test_counters_and_tracepoint() {
	board tm1637
	echo 1 >/sys/kernel/tracing/events/leddisp/enable
	shows 1 06
	is "$D/statistics/bytes" 11
	is "$D/statistics/transactions" 4
	sim chip set drop_in=0
	shows 2 5b
	echo 0 >/sys/kernel/tracing/events/leddisp/enable
	is "$D/statistics/errors" 1
	is "$D/statistics/retries" 1
	has /sys/kernel/tracing/trace 'leddisp@18:clk@17 sent=\[c0 06\] read=0 error=0'
	has /sys/kernel/tracing/trace 'sent=\[c0 5b\] read=0 error=-6'
}

test_every_bus_goes_dark_and_comes_back() {
	for CASE in tm1637 tm1638-ledkey tm1650 tm1629a-spi ht16d35b unicorn-hat-mini; do
		for keep in no yes; do
			board "$CASE" text=8 keep=$keep
			find_device
			before=$(picture)
			suspend_for 2
			is chip/blackouts 1
			unbind
			absent "$D"
			[ $keep = yes ] || is chip/state off
			[ $keep = yes ] || bind
			same "$(picture)" "$before"
			finish
		done
	done
}

test_suspend_in_mid_scroll() {
	for CASE in tm1637-keys tm1629a tm1650 tt1629bx-spi ht16d35b unicorn-hat-mini; do
		board "$CASE" text=12345678901234567890
		sleep 1
		forget
		suspend_for 20
		is chip/blackouts 1
		is chip/state 'on *'
		within chip/frames 4 150
		before=$(cat "$SIM/chip/ram")
		usleep 600000
		[ "$(cat "$SIM/chip/ram")" != "$before" ] || fail "it scrolls no more"
		finish
	done
}

test_resume_restores_a_chip_that_lost_power() {
	board tm1637 text=42
	sim chip reset
	suspend_for 2
	is chip/lit '66 5b 00 00 00 00'
}
