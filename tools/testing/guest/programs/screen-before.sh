# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# dtoverlay=unicorn-hat-mini

test_it_keeps_the_console() {
	screen
	wire unicorn-hat-mini
	start
	same "$(readlink /dev/leddisp/unicorn)" ../fb1
	same "$(echo /dev/leddisp/*)" '/dev/leddisp/unicorn /dev/leddisp/unicorn-keys'
	console_is_on 0
}
