# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Text and the sysfs files, on the TM1637 overlays.

test_clock_module() {
	board tm1637
	shows 12:34 '06 db 4f 66'
	shows 7:30 '00 87 4f 3f'
	shows 12 '06 5b'
	shows '24°C' '5b 66 63 39'
	shows '24\0260C' '5b 66 63 39'
	shows '24℃' '5b 66 63 39'
	is "$D/num_chars" 4
	is "$D/digit_layout" '7 7: 7 7'
}

test_a_dot_never_becomes_a_colon() {
	board tm1637
	shows 29.65 '5b 6f 10 7d'
	shows 1.5 '06 10 6d'
}

test_decimal_module() {
	board tm1637-decimal
	shows 29.65 '5b ef 7d 6d'
	shows 29,65 '5b ef 7d 6d'
	shows -3.1 '40 cf 06'
	shows '−3.1' '40 cf 06'
	shows .5 '80 6d'
	shows 1.. '86 80'
	shows 12:34 '06 db 4f 66'
}

test_six_digit_module() {
	board tm1637-6digit
	shows 123456 '4f 5b 06 7d 6d 66'
}

test_saved_files_do_not_scroll() {
	board tm1637
	for CASE in '1234\r' '\0357\0273\02771234' '\0357\0273\02771234\r'; do
		shows "$CASE" '06 5b 4f 66'
		sleep 2
		is chip/ram '06 5b 4f 66 00 00'
	done
}

test_saved_text_shows_as_clean_text() {
	board tm1640
	echo "caf\"e\" - it's..." >"$D/message"
	get chip/ram
	clean=$GOT
	# shellcheck disable=SC1112 # curly quotes are the point
	for CASE in 'caf“é” – it’s…' 'caf"e\0314\0201" — it’s...' \
		'caf\0223\0351\0224 \0226 it\0222s\0205' 'caf"e"\0302\0240-\tit\047s...'; do
		shows "$CASE" "$clean"
	done
}

test_message_reads_back() {
	board tm1637
	is "$D/message" ''
	printf '24°C\r\n' >"$D/message"
	is "$D/message" '24°C'
	echo >"$D/message"
	same "$(od -An -c "$D/message" | xargs)" n
	is chip/ram '00 00 00 00 00 00'
	shows 123 '06 5b 4f'
	is chip/state 'on 8'
}

test_refused_writes_change_nothing() {
	board tm1637
	shows 12:34 '06 db 4f 66'
	forget
	refused EILSEQ message '1\00002'
	refused EILSEQ message '\0377\03761\00002\0000'
	refused EMSGSIZE message "$(printf '%02049d' 0)"
	refused EMSGSIZE message "$(printf '%09000d' 0)"
	refused EINVAL segments '3f zz'
	refused E2BIG segments '1 2 3 4 5'
	refused ERANGE segments '3f 200'
	refused ERANGE outputs 100
	refused E2BIG outputs '1 1 1 1 1 1 1'
	refused EINVAL align centre
	refused EINVAL rotate 90
	refused EINVAL rotate 360
	refused EINVAL rotate x
	refused EINVAL scroll_step_ms -1
	refused EINVAL refresh_interval_ms soon
	refused EINVAL map_seg7 short
	is chip/bytes 0
	is "$D/message" 12:34
	is "$D/align" left
	is "$D/rotate" 0
	is "$D/scroll_step_ms" 500
	is "$D/refresh_interval_ms" 5000
	refused ok message "$(printf '%02048d' 0)"
}

test_scrolling_wraps_with_its_dots() {
	board tm1637-decimal
	echo 2000 >"$D/scroll_step_ms"
	shows 12.345 '06 db 4f 66'
	sleep 1
	for CASE in 'db 4f 66 6d' '4f 66 6d 06' '66 6d 06 db' '6d 06 db 4f' '06 db 4f 66'; do
		sleep 2
		is chip/ram "$CASE 00 00"
	done
}

test_short_text_stops_scrolling() {
	board tm1637
	forget
	echo 'a long text that scrolls' >"$D/message"
	is chip/frames 1
	usleep 1200000
	is chip/frames 3
	shows 42 '66 5b'
	forget
	sleep 2
	is chip/frames 0
}

test_a_step_of_zero_stops() {
	board tm1637
	echo 0 >"$D/scroll_step_ms"
	shows 123456 '06 5b 4f 66'
	sleep 2
	is chip/ram '06 5b 4f 66 *'
	echo 500 >"$D/scroll_step_ms"
	usleep 700000
	is chip/ram '5b 4f 66 6d *'
}

test_alignment() {
	board tm1637
	shows 12 '06 5b'
	echo right >"$D/align"
	is "$D/align" right
	is chip/ram '00 00 06 5b 00 00'
	shows 1:2 '00 86 5b'
}

test_rotation() {
	board tm1637
	shows 12:34 '06 db 4f 66'
	echo 180 >"$D/rotate"
	is chip/ram '74 f9 5b 30 00 00'
	is "$D/segments" '06 db 4f 66'
	finish
	board tm1637-decimal rotate=180
	shows 1.234 '74 79 db 30'
	is "$D/digit_layout" '7. 7. 7. 7'
}

test_segments() {
	board tm1637
	shows 12:34 '06 db 4f 66'
	is "$D/segments" '06 db 4f 66'
	echo 0x49 ff,FF >"$D/segments"
	is chip/ram '49 ff 7f 00 00 00'
	is "$D/segments" '49 ff 7f 00'
	is "$D/message" ''
	echo 123456 >"$D/message"
	echo 1 >"$D/segments"
	sleep 1
	is chip/ram '01 00 00 00 00 00'
}

test_outputs() {
	board tm1637
	is "$D/available_outputs" 'ff ff ff ff ff ff'
	echo 1 0 0 0 0 80 >"$D/outputs"
	echo right >"$D/align"
	is chip/ram '01 00 00 00 00 80'
	is "$D/outputs" '01 00 00 00 00 80'
	shows 1 '00 00 00 06'
}

test_a_new_map_redraws() {
	board tm1637
	absent "$D/map_seg14"
	shows 17 '06 07'
	cat "$D/map_seg7" >map
	same "$(wc -c <map)" 128
	printf '\047' | dd of=map bs=1 seek=55 conv=notrunc 2>/dev/null
	same "$(put "$D/map_seg7" <map)" ok
	is chip/ram '06 27 00 *'
	cmp map "$D/map_seg7"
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

test_the_timer_trigger_blinks() {
	board tm1637 brightness=3 text=1
	echo timer >"$D/trigger"
	sleep 10
	within chip/blackouts 9 11
	echo default-on >"$D/trigger"
	settle
	is chip/state 'on 3'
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
