# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# For the tests with Debian's programs, whose overlays were applied before the kernel booted.

# udev's daemon needs sockets, which only Debian's kernel has. On the others udevadm applies the
# rules to each display, framebuffer and input device, and prints the programs that they run.
apply_udev_rules() {
	local device
	if pidof systemd-udevd >/dev/null; then
		udevadm settle
		return
	fi
	for device in "$LEDS"/* /sys/class/graphics/fb[0-9] /sys/class/input/event*; do
		case $device in *[:*[]*) continue ;; esac
		udevadm test "$device" 2>/dev/null |
			sed -nE "s/^run: '(.*)'\$/\1/p; s/^ *RUN.program. : //p" | xargs -r env
	done
}

# start: load the drivers, as udev does at boot. The runner unloads them after each test.
start() {
	# shellcheck disable=SC2086 # a list
	modprobe -a $DRIVERS gpio_keys
	sleep 1
	apply_udev_rules
}

screen() {
	allow_log 'virtio|drm'
	modprobe -a virtio_mmio virtio-gpu
	udevadm settle
}

# console_is_on NUMBER
console_is_on() {
	is /sys/class/graphics/fb"$1"/name 'virtio*'
	head -c 40960 /dev/fb"$1" >before
	printf '\033[Htext on the console' >/dev/tty1
	sleep 1
	head -c 40960 /dev/fb"$1" | cmp -s - before && fail "the screen did not change"
	is chip/state off
}

# unit_tests MODULE [PYTHON]: with the checkout's modules, unless that Python has its own.
unit_tests() {
	local path=/guest/python
	[ -n "${2:-}" ] || path=$path:/source/tools/python
	PYTHONPATH=$path "${2:-python3}" -m unittest "$1"
}

# recipe NAME: that block of the manual.
recipe() {
	sed -n "/^<!-- recipe $1 /,/^\`\`\`\$/p" /guest/Documentation/recipes.md | grep -v '^[<`]'
}

unicorn_reads() {
	view unicorn-hat-mini -r >seen
	is /tmp/seen "$1"
}
