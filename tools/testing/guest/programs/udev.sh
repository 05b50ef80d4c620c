# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# What only udev's daemon does.
# dtoverlay=tm1637-keys

test_the_link_to_the_keys_comes_and_goes_with_them() {
	wire tm1637
	start
	D=$LEDS/tm1637
	find_device
	unbind
	udevadm settle
	[ ! -L /dev/leddisp/tm1637-keys ] || fail "the link outlived the keys"
	bind
	udevadm settle
	find_keys tm1637
	same "$(readlink -f /dev/leddisp/tm1637-keys)" "$KEYS"
	same "$(readlink -f /dev/input/by-path/platform-leddisp@18-event)" "$KEYS"
}
