# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# The files notice and notice_ms.

notice() {
	printf '%b\n' "$1" >"$D/notice"
}

test_it_covers_text_for_its_time() {
	board tm1637 text=12:34
	is "$D/notice_ms" 3000
	is "$D/notice" ''
	notice door
	is chip/lit '5e 5c 5c 50 00 00'
	is "$D/notice" door
	is "$D/lit_segments" '5e 5c 5c 50'
	is "$D/segments" '06 db 4f 66'
	is "$D/outputs" '06 db 4f 66 00 00'
	echo 12:35 >"$D/message"
	is "$D/message" 12:35
	echo 100 >"$D/notice_ms"
	usleep 2700000
	is chip/lit '5e 5c 5c 50 00 00'
	usleep 400000
	is chip/lit '06 db 4f 6d 00 00'
	is "$D/notice" ''
}

test_it_covers_segments_and_outputs() {
	board tm1637
	echo 0 >"$D/notice_ms"
	for CASE in 'segments:01 02 04 08' 'outputs:01 02 04 08 10 20'; do
		echo 7f >"$D/${CASE%:*}"
		notice 1
		echo "${CASE#*:}" >"$D/${CASE%:*}"
		is "$D/${CASE%:*}" "${CASE#*:}"
		sleep 9
		is chip/lit '06 00 00 00 00 00'
		notice ' '
		is chip/lit '00 00 00 00 00 00'
		notice ''
		is chip/lit "${CASE#*:}*"
	done
}

test_it_covers_mapped_pixels() {
	board unicorn-hat-mini text=Hi
	text=$(picture)
	cp "$D/picture" text.ppm
	fbctl fill 0000ff sync
	echo 0 >"$D/notice_ms"
	notice Hi
	same "$(picture)" "$text"
	cmp "$D/picture" text.ppm
	forget
	fbctl fill ff0000 sync
	is chip/bytes 0
	notice ''
	same "$(view unicorn-hat-mini -r | tr ' ' '\n' | uniq -c | xargs)" '119 3f0000'
}

test_digits_beside_a_matrix() {
	any_chip tm1640 "digits { $(digit 0) }; matrix { width = <1>; height = <1>; pixel-outputs = <1 0>; };"
	echo 1 >"$D/message"
	printf '\377' >/dev/fb0
	notice 7
	is chip/lit '07 01 00 *'
}

test_a_long_one_passes_once_and_then_stands() {
	board tm1637-decimal text=8
	echo 1000 >"$D/notice_ms"
	notice 123456
	is chip/lit '06 5b 4f 66 *'
	is "$D/scrolling" 0
	usleep 700000
	is chip/lit '5b 4f 66 6d *'
	sleep 1
	is chip/lit '4f 66 6d 7d *'
	usleep 500000
	is chip/lit '7f 00 00 00 *'
	is "$D/scroll_passes" 0
	finish

	board tm1640-8x8 text=l
	echo right >"$D/align"
	end=$(art tm1640-8x8)
	echo left >"$D/align"
	before=$(art tm1640-8x8)
	notice 'W    l'
	sleep 3
	same "$(art tm1640-8x8)" "$end"
	sleep 3
	same "$(art tm1640-8x8)" "$before"
}

test_one_that_cannot_scroll_still_ends() {
	board tm1637 text=8
	echo 0 >"$D/scroll_step_ms"
	notice 123456
	sleep 4
	is chip/lit '7f 00 00 00 *'
}

test_a_new_one_has_its_own_time() {
	board tm1637
	notice 1
	sleep 2
	notice 2
	sleep 2
	is chip/lit '5b 00 *'
	sleep 2
	is chip/lit '00 00 *'
}

test_what_is_beneath_moves_on() {
	board tm1637-decimal
	echo 0 >"$D/notice_ms"
	echo 1 >"$D/scroll_passes"
	echo 7f 7f 7f 7f >"$D/blink"
	notice 8888
	forget
	echo 0 >"$D/refresh_interval_ms"
	echo 123456 >"$D/message"
	is "$D/scrolling" 1
	usleep 2200000
	is "$D/scrolling" 0
	is chip/bytes 0
	notice ''
	is chip/lit '4f 66 6d 7d *'
	usleep 500000
	is chip/lit '00 00 00 00 *'
}

test_it_follows_the_style_and_leaves_icons_alone() {
	board tm1638-ledkey brightness=3
	echo 1 >"$D::indicator-1/brightness"
	notice 1
	echo right >"$D/align"
	is chip/lit '0100 0000 0000 0000 0000 0000 0000 0006'
	echo 180 >"$D/rotate"
	is chip/lit '0130 0000 *'
	is chip/state 'on 3*'
}

test_bad_text_changes_nothing() {
	board tm1637
	notice 1
	refused EILSEQ notice 'a\0b'
	refused EMSGSIZE notice "$(printf '%02049d' 0)"
	refused EINVAL notice_ms soon
	is "$D/notice" 1
	is chip/lit '06 00 *'
	sleep 4
	is chip/lit '00 00 *'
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

test_modules_join_and_leave_under_it() {
	board tm1637-decimal text=88888888 keep
	sim add right tm1637 clk=23 dio=25
	echo 0 >"$D/notice_ms"
	notice 123456
	overlay tm1637-decimal dio=25 after=tm1637
	is chip/lit '06 5b 4f 66 *'
	is right/lit '6d 7d 00 00 *'
	sim unload
	is right/lit '7f 7f 7f 7f *'
	sleep 2
	is chip/lit '4f 66 6d 7d *'
}

test_it_spans_joined_matrices() {
	board tm1640-8x8
	sim add right tm1640 clk=23 dio=25
	overlay tm1640-8x8 dio=25 after=tm1640
	echo HE >"$D/message"
	cat "$SIM/chip/lit" "$SIM/right/lit" >as_a_message
	same "$(grep -c '[1-9a-f]' as_a_message)" 2
	echo TL >"$D/message"
	cat "$SIM/chip/lit" "$SIM/right/lit" >beneath
	same "$(sort -u as_a_message beneath | wc -l)" 4
	notice HE
	cat "$SIM/chip/lit" "$SIM/right/lit" | cmp - as_a_message
	sleep 4
	cat "$SIM/chip/lit" "$SIM/right/lit" | cmp - beneath
}

test_keep_leaves_what_is_beneath() {
	board tm1637 text=8 keep
	notice 1
	find_device
	unbind
	is chip/lit '7f 00 *'
	bind
	is "$D/notice" ''
}

test_each_allocation_may_fail() {
	echo N >/sys/kernel/debug/failslab/ignore-gfp-wait
	echo 0 >/sys/kernel/debug/failslab/verbose
	board tm1637 text=8
	holds "$(starve "$D/notice" é) >= 3"
	notice ''
	is chip/lit '7f 00 *'
}
