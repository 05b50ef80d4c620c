# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# The files last_brightness and restore_defaults.

# Print all that can be written and read back, of every display and icon, and what the chips light.
settings() {
	find "$LEDS"/*/ -maxdepth 2 -type f -perm -0644 ! -name uevent ! -path '*/power/*' | sort |
		xargs md5sum
	cat "$D/last_brightness" "$SIM"/*/state "$SIM"/*/lit
}

# change FILE=VALUE...: write to the display's files.
change() {
	for CASE; do
		echo "${CASE#*=}" >"$D/${CASE%%=*}"
	done
	CASE=
}

test_last_brightness() {
	board tm1637 brightness=0
	is "$D/last_brightness" 8
	change brightness=3 brightness=0
	is "$D/last_brightness" 3
	change trigger=timer trigger=none
	is "$D/last_brightness" 3
}

test_digits_and_icons_of_joined_boards() {
	board tm1638-ledkey brightness=2 rotate=180 text=Ab7
	sim add right tm1638 clk=27 dio=17 stb=5
	overlay tm1638-ledkey stb=5 after=tm1638
	echo 'digits=9-12 text=kept' >"$D/layers"
	settings >before

	change brightness=7 trigger=timer rotate=0 align=right font=linedisp 'blink=7f 7f' \
		blink_period_ms=300 notice_ms=1 scroll_step_ms=9 scroll_passes=2 scroll_restart=0 \
		refresh_interval_ms=0
	head -c 128 /dev/zero >"$D/map_seg7"
	echo 1 >"$D::indicator-1/brightness"
	echo heartbeat >"$D-2::indicator-8/trigger"
	refused EINVAL restore_defaults 0
	is "$D/rotate" 0

	echo 1 >"$D/restore_defaults"
	settings | diff before -
	same "$(wake_ups)" 0
}

test_default_triggers_and_colors() {
	wire ht16d35b
	i2c_chips "default-brightness = <20>; linux,default-trigger = \"default-on\";
		digits { $(digit 0) };
		leds { a { reg = <2 0>; function = \"a\"; default-brightness = <9>;
			   linux,default-trigger = \"default-on\"; };
		       b { function = \"b\"; color = <9>; default-state = \"on\"; default-brightness = <30>;
			   r { reg = <2 1>; color = <1>; }; g { reg = <2 2>; color = <2>; }; }; };"
	usleep 200000
	settings >before

	change trigger=none brightness=64
	echo timer >"$D::a/trigger"
	echo 50 >"$D::a/brightness"
	echo 1 2 >"$D:rgb:b/multi_intensity"
	echo 0 >"$D:rgb:b/brightness"
	echo 1 >"$D/restore_defaults"
	settings | diff before -
}

test_matrix_effects_and_blanking() {
	board ht16d35a text=Hi
	settings >before
	change text_color=202020 gamma=1 rotate=180 effects/pulse=fade effects/scroll_x=left \
		'effects/mask=all on'
	fbctl blank 4
	echo 1 >"$D/restore_defaults"
	settings | diff before -
	is /sys/class/graphics/fb0/blank 0
}

test_a_rotation_that_cannot_be_undone_stays() {
	board tm1640-8x8
	change rotate=90 align=right
	sim add right tm1640 clk=23 dio=25
	overlay tm1640-8x8 dio=25 label=right after=tm1640
	echo 1 >"$D/restore_defaults"
	is "$D/rotate" 90
	is "$D/align" left
}

# Unbinding holds the lock that restore_defaults needs, while it waits for writes to that file.
# With several writers, a driver that waited for the lock would have one queued behind the unbind.
test_during_an_unbind() {
	rm -f stop
	board tm1638-ledkey
	find_device
	writers=
	for icon in 1 2 3; do
		while [ ! -e stop ]; do
			{ echo timer >"$D::indicator-$icon/trigger" && echo 1 >"$D/restore_defaults"; } ||
				usleep 1000
		done 2>/dev/null &
		writers="$writers $!"
	done
	trap 'touch stop' EXIT
	for CASE in 1 2 3 4 5; do
		usleep 100000
		unbind
		bind
	done
	touch stop
	for writer in $writers; do
		wait "$writer"
	done
	trap - EXIT
	echo 1 >"$D/restore_defaults"
	has "$D::indicator-1/trigger" '\[none\]'
}
