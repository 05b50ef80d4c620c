# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# dtoverlay=unicorn-hat-mini,label=a-label-of-over-15-letters

test_it_gets_the_console() {
	wire unicorn-hat-mini
	start
	same "$(readlink /dev/leddisp/a-label-of-over-15-letters)" ../fb0
	screen
	console_is_on 1
}
