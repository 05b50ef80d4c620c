# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# A user's brightness under a trigger, while another CPU holds the LED's locks.

test_while_the_trigger_is_read() {
	rm -f stop
	board tm1629a-spi
	echo default-on >"$D/trigger"
	while [ ! -e stop ]; do
		read -r _ <"$D/trigger" || true
	done &
	trap 'touch stop' EXIT
	for CASE in $(seq 400); do
		echo 2 >"$D/brightness"
		echo 8 >"$D/brightness"
		is "$D/brightness" 8
	done
	touch stop
	wait $!
	trap - EXIT
	rm stop
}
