# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Modules that wait, arrive and leave, and what their display keeps meanwhile.

TWO_WIRE=/sys/bus/platform/drivers/leddisp-titan-2wire
STROBE=/sys/bus/platform/drivers/leddisp-titan-gpio

# two_wire_at DIO, strobe_at STB: the name of the device on that pin.
two_wire_at() {
	printf 'leddisp@%x:clk@17' "$1"
}

strobe_at() {
	printf 'leddisp@%x:clk@1b:dio@11' "$1"
}

# two_matrices PARAMETER...: the first, which gets the parameters, is "tm1640".
two_matrices() {
	DRIVER=$TWO_WIRE
	board tm1640-8x8 "$@"
	sim add right tm1640 clk=23 dio=25
	overlay tm1640-8x8 dio=25 after=tm1640
}

test_a_module_waits_at_no_cost() {
	board tm1650 after=nobody
	logged 1 "no other module has the label 'nobody'"
	get /sys/kernel/uevent_seqnum
	events=$GOT
	sleep 1
	is /sys/kernel/uevent_seqnum "$events"
	same "$(cat /sys/kernel/debug/devices_deferred)" ''
	is chip/bytes 0
	absent "$D"
	waiting=$(echo /sys/bus/i2c/drivers/leddisp-tm1650/*-0024/waiting)
	is "$waiting" "no other module has the label 'nobody'*"

	sim add left tm1629a clk=27 dio=17 stb=22
	overlay tm1629a label=nobody text=000000001
	is chip/lit '06 00 00 00'
	is "$waiting" ''
}

test_the_first_overlay_is_removed_and_loaded_again() {
	wire tm1637
	sim add right tm1637 clk=23 dio=25
	dtparam /overlays/tm1637.dtbo first.dtbo text=12345678
	sim load /tmp/first.dtbo
	overlay tm1637 dio=25 after=tm1637
	sim unload /tmp/first.dtbo
	absent "$D"
	is right/state off
	says "part of no display: no other module has the label 'tm1637'" 1 leddisp doctor
	sim load /tmp/first.dtbo
	is right/lit '6d 7d 07 7f *'
}

test_those_to_the_right_stay_bound() {
	DRIVER=$STROBE
	board tm1638-ledkey keys=off
	sim add middle tm1638 clk=27 dio=17 stb=5
	sim add right tm1638 clk=27 dio=17 stb=6
	overlay tm1638-ledkey stb=5 label=middle after=tm1638
	overlay tm1638-ledkey stb=6 label=right after=middle
	echo 000000001111111122222222 >"$D/message"
	unbind "$(strobe_at 5)"
	is right/state off
	is "$STROBE/$(strobe_at 6)/waiting" "no other module has the label 'middle'*"
	is "$D/modules" tm1638
	absent "$LEDS/right::indicator-1"
	find_keys right && fail "it has keys"
	no_faults
	forget
	sleep 6
	is right/bytes 0

	bind "$(strobe_at 5)"
	is right/lit '005b 005b *'
	find_keys right
	echo 1 >"$LEDS/right::indicator-1/brightness"
	settle
	is right/lit '015b 005b *'
}

test_a_second_follower_takes_the_place_that_comes_free() {
	two_matrices
	sim add spare tm1640 clk=23 dio=26
	overlay tm1640-8x8 dio=26 label=spare after=tm1640
	D=$LEDS/tm1640
	overlay tm1629a
	logged 1 "another module follows 'tm1640' already"
	unbind "$(two_wire_at 25)"
	same "$(xargs <"$LEDS/tm1640/modules")" 'tm1640 spare'
	is spare/state 'on *'
}

test_a_refusal_changes_nothing() {
	board ht16d35b
	sim add right tm1640 clk=23 dio=24
	dtparam /overlays/tm1640.dtbo digits.dtbo after=ht16d35b
	same "$(fbctl write 0 ff run "echo load /tmp/digits.dtbo >$SIM/control" write 1 80)" ''
	is chip/lit '3f 20 00 *'
	is right/bytes 0

	# It is looked at again whenever a chip binds, and has nothing new to say.
	overlay tm1629a
	logged 1 'digits cannot follow a display that has none'
}

# This fault shows only when the module's interfaces are made.
test_nor_does_a_follower_with_a_bad_icon() {
	board ht16d35b
	fbctl write 0 ff
	echo '&{/} { m { compatible = "titanmec,tm1640"; follows = "ht16d35b";
		clk-gpios = <&gpio 23 6>; dio-gpios = <&gpio 24 6>;
		leds { x { reg = <9 0>; max-brightness = <2>; }; };
		matrix { width = <1>; height = <8>; column-outputs = <0 0>;
			row-outputs = <0 0 1 0 2 0 3 0 4 0 5 0 6 0 7 0>; }; }; };' >bad.dts
	(echo '/dts-v1/; /plugin/;' && cat bad.dts) | dtc -q -o bad.dtbo
	same "$(fbctl run "echo load /tmp/bad.dtbo >$SIM/control" write 1 80)" ''
	is chip/lit '3f 20 00 *'
	is chip/blackouts 0
	logged 1 'x: brightness ends at 1'
	allow_log 'failed with error'
}

# A driver such as led-backlight holds an icon until the icon's own device is unbound.
test_an_icon_that_can_be_named_outlasts_its_display() {
	board tm1637
	find_device
	first=$D
	sim add right tm1629a clk=27 dio=17 stb=22
	gpio_chip tm1629a 'follows = "tm1637"; leds { a { reg = <0 0>; function = "a"; phandle = <1>; }; };'
	echo timer >"$D::a/trigger"
	exec 3>"$D::a/brightness"
	unbind
	absent "$first"
	sleep 1
	echo 0 >&3
	echo 1 >&3
	bind
	is right/lit '0001 *'
	echo 0 >&3
	exec 3>&-
	settle
	is right/lit '0000 *'
	sim unload
	absent "$D::a"
}

test_blanking_holds_through_a_bus_error() {
	board ht16d35b text=8
	sim chip unplug
	fbctl blank 1
	logged 1 'no ACK'
	sim chip plug
	sleep 1
	is "$D/status" ok
	is chip/state off
	is /sys/class/graphics/fb0/blank 1
}

# The kernel reports a page that is freed while it still belongs to a file, which fails the test.
test_a_framebuffer_that_was_mapped_but_never_stored_to() {
	two_matrices
	fbctl write 17 80
	same "$(fbctl peek run "echo $(two_wire_at 25) >$DRIVER/unbind" write 0 ff | xargs)" '00 ENODEV'
	fbctl private
	same "$(od -An -v -tx1 -w1 /dev/fb0 | grep -nv 00 | xargs)" '10: 80'
	unbind "$(two_wire_at 24)"
}

test_poll_wakes_when_the_display_goes() {
	board tm1637
	find_device
	for CASE in notice scrolling; do
		(sleep 1 && unbind) &
		woke=$(polled "$D/$CASE" 9000)
		holds "$woke > 900 && $woke < 1200"
		wait
		bind
	done
}

test_digits_leave_the_framebuffer_open() {
	wire ht16d35b
	i2c_chips "digits { $(digit 0) }; matrix { width = <2>; height = <1>;
		pixel-outputs = <1 0>, <1 1>; };"
	sim add right tm1629a clk=27 dio=17 stb=22
	dtparam /overlays/tm1629a-14seg.dtbo digits.dtbo after=display
	exec 3>"$D/message"
	same "$(fbctl run "echo load /tmp/digits.dtbo >$SIM/control" write 1 80)" ''
	echo 11 >&3
	exec 3>&-
	is right/lit '0406 0000 *'
	[ -e "$D/map_seg14" ]
	sim unload
	absent "$D/map_seg14"
}

test_a_newcomer_has_the_effects() {
	board ht16d35b
	fbctl write 0 ff
	echo 80 40 20 10 08 04 02 01 >"$D/effects/ucom"
	echo 'all on output 7 0 off output 7 1 off' >"$D/effects/mask"
	sim add right ht16d35b clk=3 dio=2 address=0x69
	overlay ht16d35b addr=0x69 after=ht16d35b
	fbctl write 28 ff write 29 ff
	is right/registers '* cc 00 00 ff *'
	same "$(sort -u "$SIM/right/lit" | xargs -n 1 | sort -u)" 00
	echo 'output 15 1 off' >"$D/effects/mask"
	echo 2 >"$D/effects/pulse_period"
	same "$(grep -n 3f "$SIM/right/lit" | cut -c1-10)" '8:00 3f 00'

	# What was written for its place is still there when it is back.
	find_device
	mask=$(cat "$D/effects/mask")
	unbind 1-0069
	bind 1-0069
	is "$D/effects/mask" "$mask"
}

test_a_newcomer_goes_without_an_effect_that_it_lacks() {
	board ht16d35b
	echo 'pixel 0 0 on' >"$D/effects/mask"
	sim add right ht16d35b clk=3 dio=2 address=0x69
	overlay ht16d35b addr=0x69 after=ht16d35b binary
	fbctl write 0 ff write 1 ff write 28 ff
	echo 2 >"$D/effects/pulse_period"
	is chip/lit '00 3f *'
	is right/lit '3f 00 *'
}

test_each_allocation_of_a_module_that_joins() {
	two_matrices text=888
	echo 0 >"$D/scroll_step_ms"
	follower=$(two_wire_at 25)
	want=$(picture)
	unbind "$follower"
	holds "$(starve "$DRIVER/bind" "$follower" "$DRIVER/unbind") > 10"
	bind "$follower"
	same "$(picture)" "$want"
	is chip/blackouts 0
	same "$(fbctl info | cut -d ' ' -f 2)" 16x8
	allow_log .
}
