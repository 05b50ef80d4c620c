# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Text and the sysfs files from end to end, on the TM1637 overlays. KUnit has the details.

test_clock_module() {
	board tm1637
	shows 12:34 '06 db 4f 66'
	is "$D/num_chars" 4
	is "$D/digit_layout" '7 7: 7 7'
	is "$D/font" legible
	is chip/state 'on 8'
}

test_decimal_module() {
	board tm1637-decimal rotate=180
	shows 1.234 '74 79 db 30'
	echo 0 >"$D/rotate"
	shows 1.2.3.4. '86 db cf e6'
}

test_six_digit_module() {
	board tm1637-6digit
	shows 123456 '4f 5b 06 7d 6d 66'
}

test_the_command_reads_saved_files() {
	board tm1637
	for CASE in '21°C\r' '21°C\n\n\n' '21°C\r\n \t\r\n\r\n'; do
		printf '%b' "$CASE" >saved
		leddisp clear
		leddisp text <saved
		is "$D/message" '21°C'
	done
	printf '1\n\n' | leddisp text
	is "$D/message" ''
}

test_segments_outputs_and_a_map() {
	board tm1637
	echo 49 ff >"$D/segments"
	is chip/ram '49 ff 00 00 00 00'
	is "$D/available_outputs" 'ff ff ff ff ff ff'
	echo 1 0 0 0 0 80 >"$D/outputs"
	is chip/ram '01 00 00 00 00 80'
	shows 10 '06 3f'
	tr '\077' '\001' <"$D/map_seg7" >map
	same "$(put "$D/map_seg7" <map)" ok
	is chip/ram '06 01 00 00 00 00'
}

test_brightness() {
	board tm1637
	is "$D/max_brightness" 8
	shows 1 06
	for level in 1 4 8; do
		set_to brightness $level
		is chip/state "on $level"
	done
	forget
	set_to brightness 0
	is chip/log '80|'
	shows 2 5b
	is chip/state off
	set_to brightness 200
	is chip/state 'on 8'
}

test_parameters_and_two_displays() {
	board tm1637 text=boot brightness=2
	sim add other tm1637 clk=5 dio=6
	overlay tm1637 clk=5 dio=6 label=second text=2
	is chip/ram '7c 5c 5c 78 00 00'
	is chip/state 'on 2'
	is other/ram '5b 00 00 00 00 00'
	echo 3 >"$LEDS/second/message"
	is other/ram '4f 00 00 00 00 00'
	is chip/ram '7c 5c 5c 78 00 00'
}
