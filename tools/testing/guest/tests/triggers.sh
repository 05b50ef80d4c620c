# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# LED triggers.

# The states that the chip is in over two seconds. An HT16D35 is idle, and dark, on its way up.
states() {
	for _ in $(seq 60); do
		get chip/state
		echo "$GOT"
		usleep 33000
	done | sed s,idle,off, | sort -u | xargs
}

test_they_keep_the_brightness() {
	board tm1637 text=1
	set_to brightness 2
	for CASE in heartbeat timer; do
		echo $CASE >"$D/trigger"
		same "$(states)" 'off on 2'
	done
	set_to trigger default-on
	is chip/state 'on 2'
	is "$D/brightness" 2
	finish
	board unicorn-hat-mini text=1
	echo heartbeat >"$D/trigger"
	same "$(states)" 'off on 2'
}

test_the_brightness_can_change_under_them() {
	board tm1637 text=1 brightness=2
	echo heartbeat >"$D/trigger"
	echo 8 >"$D/brightness"
	sleep 2
	same "$(states)" 'off on 8'
	set_to trigger default-on
	set_to brightness 3
	is chip/state 'on 3'
	set_to brightness 8
	is chip/state 'on 8'
}

# The LED core holds a brightness that is written during a blink until the next flash.
test_a_later_blink_has_the_later_brightness() {
	board tm1637 text=1
	echo timer >"$D/trigger"
	settle
	for brightness in 2 0 8; do
		echo $brightness >"$D/brightness"
	done
	echo timer >"$D/trigger"
	same "$(states)" 'off on 8'
}

test_a_displays_default_trigger() {
	wire tm1629a
	gpio_chip tm1629a "linux,default-trigger = \"timer\"; default-brightness = <3>;
		digits { $(digit 0) };"
	same "$(states)" 'off on 3'
}

test_an_icon_keeps_its_brightness() {
	wire ht16d35b
	i2c_chips 'leds { a { reg = <0 0>; function = "a"; default-brightness = <5>;
		linux,default-trigger = "default-on"; }; };'
	usleep 200000
	is chip/lit '05 *'
}

test_cpu_lets_the_processor_sleep() {
	board tm1638-ledkey text=1 keys=off
	echo 0 >"$D/refresh_interval_ms"
	echo cpu >"$D/trigger"
	echo cpu0 >"$D::indicator-1/trigger"
	settle
	echo workqueue:workqueue_execute_start >/sys/kernel/tracing/set_event
	echo >/sys/kernel/tracing/trace
	sleep 1
	echo >/sys/kernel/tracing/set_event
	same "$(grep -c leddisp /sys/kernel/tracing/trace)" 0
}

test_chips_on_their_own_oscillators_blink_as_one() {
	board unicorn-hat-mini text=888
	echo timer >"$D/trigger"
	settle
	is "$D/delay_on" 500
	forget
	sleep 5
	within chip/blackouts 4 6
	get chip/blackouts
	is right/blackouts "$GOT"
	is right/registers '00 07 00 *'
}
