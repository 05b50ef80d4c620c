# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Tests that need a boot of their own. The overlays above one are applied as the firmware would.

screen() {
	allow_log 'virtio|drm'
	modprobe -a virtio_mmio virtio-gpu
	udevadm settle
}

matrix() {
	board unicorn-hat-mini "$@"
	udevadm settle
}

# console_is_on NUMBER
console_is_on() {
	udevadm settle
	is /sys/class/graphics/fb"$1"/name 'virtio*'
	head -c 40960 /dev/fb"$1" >before
	printf '\033[Htext on the console' >/dev/tty1
	sleep 1
	head -c 40960 /dev/fb"$1" | cmp -s - before && fail "the screen did not change"
	is chip/state off
}

test_a_screen_after_the_matrix_gets_the_console() {
	matrix label=a-label-of-over-15-letters
	same "$(readlink /dev/leddisp/a-label-of-over-15-letters)" ../fb0
	screen
	console_is_on 1
}

test_a_screen_before_the_matrix_keeps_the_console() {
	screen
	matrix
	same "$(readlink /dev/leddisp/unicorn)" ../fb1
	same "$(ls /dev/leddisp)" unicorn
	console_is_on 0
}
