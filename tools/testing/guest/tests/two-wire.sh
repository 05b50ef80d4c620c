# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# The TM1637's and TM1640's bus: its speed, its faults, and a shared clock.

# Set PERIOD to the mean clock period of one update, in ns.
measure_period() {
	shows 1 06
	forget
	shows 2 5b
	PERIOD=$(($(cat "$SIM/chip/clock_ns") / $(cat "$SIM/chip/clocks")))
}

test_any_module_works_with_no_parameter() {
	for CASE in 100 1000 5000 20000 70000 300000; do
		wire tm1637-keys rc=$CASE
		overlay tm1637-keys
		listen
		shows 12.3456 '06 db 4f 66 6d 7d'
		sim chip press 1 7
		usleep 100000
		heard +190/15
		is "$D/statistics/errors" 0
		finish
	done
}

# The reports: on a 10 nF module 100 us a transition works, and 50 does not.
test_a_fixed_delay() {
	for CASE in 100 70000; do
		sim board ideal=1
		wire tm1637 rc=$CASE
		overlay tm1637 delay=100
		measure_period
		holds "$PERIOD > 200000 && $PERIOD < 310000"
		finish
	done
	sim board ideal=1
	wire tm1637 rc=70000
	overlay tm1637 delay=50
	refused ENXIO message 12
	logged 1 'no ACK'
	sim clear
}

test_a_slower_module_is_swapped_in() {
	board tm1637
	sim chip set rc=70000
	shows 12 '06 5b'
	forget
	shows 34 '4f 66'
}

test_a_sluggish_chip_slows_the_bus() {
	sim board ideal=1
	wire tm1637 sluggish=12000
	overlay tm1637
	shows 12 '06 5b'
	get "$D/statistics/errors"
	errors=$GOT
	for i in $(seq 200); do
		echo "$i" >"$D/message"
	done
	is chip/ram '5b 3f 3f 00 00 00'
	within "$D/statistics/errors" $((errors + 1)) $((errors + 3))
}

test_speed_returns_after_a_glitch() {
	sim board ideal=1
	board tm1637
	measure_period
	normal=$PERIOD
	sim chip set drop_count=2 drop_in=0
	measure_period
	holds "$PERIOD > $normal * 5 / 4"
	for i in $(seq 70); do
		echo "$i" >"$D/message"
	done
	measure_period
	holds "$PERIOD < $normal * 9 / 8"
}

test_no_chip() {
	overlay tm1637
	refused ENXIO message 12
	is "$D/statistics/transactions" 10
	is "$D/status" 'no ACK*'
	echo 'this scrolls on a dead chip' >"$D/message" 2>/dev/null || true
	echo 1 >"$D/scroll_step_ms"
	sleep 5
	within "$D/statistics/transactions" 24 27
	logged 1 'no ACK from the chip: check its power, CLK \(GPIO 23\) and DIO \(GPIO 24\)'
	logged 1 'leddisp@18'
	refused ENXIO message 12
	wire tm1637
	usleep 600000
	is chip/lit '06 5b 00 00 00 00'
	is "$D/status" ok
}

test_no_pull_ups() {
	sim board bias=0
	wire tm1637 rc=0
	overlay tm1637
	refused ETIMEDOUT message 12
	logged 1 'no pull-up on CLK \(GPIO 23\)'
}

test_stuck_lines() {
	for CASE in '23=0 ETIMEDOUT CLK' '24=0 ETIMEDOUT DIO' '23=1 ENXIO ACK' '24=1 ENXIO ACK'; do
		# shellcheck disable=SC2086 # three words
		set -- $CASE
		board tm1637-keys text=1
		listen
		sim stick "$1"
		refused "$2" message 42
		is "$D/status" "no *$3*"
		sleep 2
		heard ''
		sim stick "${1%=*}=z"
		sleep 1
		is chip/lit '66 5b 00 00 00 00'
		logged 1 'check .*CLK'
		check_log
		forget
		finish
	done
}

# The host sees a line as high at 0.4 VDD, which is after 0.51 of its time constant.
test_the_rise_times_can_be_read() {
	for CASE in 10000 70000; do
		wire tm1637 rc=$CASE
		overlay tm1637
		within "$D/device/clk_rise_ns" $((CASE / 2)) $((CASE / 2 + 8000))
		within "$D/device/dio_rise_ns" $((CASE / 2)) $((CASE / 2 + 8000))
		finish
	done
	wire tm1638-ledkey rc=5800
	overlay tm1638-ledkey
	listen
	is "$D/device/clk_rise_ns" 0
	within "$D/device/dio_rise_ns" 2900 10900
}

# The host gave up in the middle of a frame, and the chip still holds its ACK.
test_a_chip_that_lost_count() {
	board tm1637
	wave='24=0 +2000'
	for _ in 1 2 3 4 5 6 7 8; do
		wave="$wave 23=0 +2000 23=z +2000"
	done
	sim play "$wave 23=0 +500 24=z +2000 23=z +2000"
	shows 12 '06 5b'
	forget
}

test_a_sleeping_expander() {
	sim add chip tm1637 clk=64 dio=65
	echo "&{/} { d { compatible = \"titanmec,tm1637\"; clk-gpios = <&expander 0 6>;
		dio-gpios = <&expander 1 6>; digits { a { reg = <0>;
		segments = <0 0 0 1 0 2 0 3 0 4 0 5 0 6>; }; }; }; };" | custom
	D=$LEDS/display
	shows 3 4f
	sim board gpio_error=1
	refused EREMOTEIO message 4
	logged 1 'the bus failed \(-EREMOTEIO\)'
	sim board gpio_error=0
	sleep 1
	is chip/ram '66 00 *'
	forget
}

test_a_shared_clock() {
	board tm1637-keys
	sim add slow tm1637 clk=23 dio=25 rc=20000
	overlay tm1637 dio=25 label=slow
	echo 1 >"$D/message"
	forget
	listen tm1637
	for i in $(seq 1000 1040); do echo "$i" >"$D/message"; done &
	for i in $(seq 2000 2040); do echo "$i" >"$LEDS/slow/message"; done
	wait $!
	is chip/lit '06 3f 66 3f 00 00'
	is slow/lit '5b 3f 66 3f 00 00'
	is "$LEDS/slow/statistics/errors" 0
	heard ''

	# The pin outlives the display that asked for it first.
	find_device
	unbind
	echo 7 >"$LEDS/slow/message"
	is slow/lit '07 00 00 00 00 00'
}
