# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# The TM1650 family.

test_only_changed_digits_are_sent() {
	board tm1650
	is chip/log '68 00|6a 00|6c 00|6e 00|48 01|'
	shows 12.34 '06 db 4f 66'
	forget
	shows 12.35 '06 db 4f 6d'
	shows 12.35 '06 db 4f 6d'
	is chip/log '6e 6d|'
}

# "finish" would tell of the FD655's code for no current limit, or of unwritten RAM that was lit.
test_every_brightness() {
	for CASE in 'tm1650 12345678' 'fd6551 12345678' 'fd655 22444888'; do
		wire "${CASE% *}"
		# shellcheck disable=SC2046 # no parameter, or one
		overlay tm1650 $(echo "${CASE% *}" | grep fd)
		seen=
		for level in 1 2 3 4 5 6 7 8; do
			set_to brightness 0
			is chip/state off
			echo $level >"$D/message"
			set_to brightness $level
			get chip/state
			seen=$seen${GOT#on }
		done
		same "$seen" "${CASE#* }"
		case $CASE in
		fd*) is chip/lit '00 7f 00 00 00' ;;
		*) is chip/lit '7f 00 00 00' ;;
		esac
		finish
	done
}

test_keys() {
	any_chip tm1650 "linux,keymap = <0x02000002 0x02010003 0x0306001c>; digits { $(digit 0) };"
	listen
	sim chip press 2 0 2 1
	usleep 200000
	heard '+2/16 +3/17'
	sim chip release 2 0 2 1
	usleep 200000
	heard '-2/16 -3/17'

	echo 8 >"$D/message"
	set_to brightness 0
	is chip/lit '00 00 00 00'
	sim chip press 3 6
	usleep 200000
	heard +28/30
	find_device
	unbind
	is chip/state off
}

test_a_missing_chip() {
	overlay tm1650 text=1
	is "$D/status" 'no ACK from the chip*'
	refused ENXIO message 7
	logged 1 'no ACK'
	says 'PROBLEM: no ACK' 1 leddisp doctor
	wire tm1650
	sleep 1
	is chip/lit '07 00 00 00'
	is "$D/acknowledges" 1
}

test_it_needs_a_bus_to_itself() {
	sim add chip tm1650 clk=3 dio=2
	usleep 60000
	overlay tm1650 i2c1 text=7
	is chip/lit '07 00 00 00'
	echo eeprom 0x50 >/sys/bus/i2c/devices/i2c-1/new_device
	says 'needs a bus to itself, but 1-0050' 1 leddisp doctor
	find_device
	unbind
	echo other 0x35 >/sys/bus/i2c/devices/i2c-1/new_device
	bind 2>/dev/null && fail "it bound"
	allow_log 'Failed to register i2c client'
	probe_fails 'cannot have address 0x35'
}

# The simulator's own checks, with the driver out of the way.
test_the_simulator_objects() {
	for CASE in 'fd655 0x24 0x60 current_limit' 'tm1650 0x24 0x01 garbage' 'tm1650 0x33 0 address' \
		'fd6551 0x24 0x10 command'; do
		# shellcheck disable=SC2086 # four words
		set -- $CASE
		sim add chip "$1" clk=3 dio=2
		echo '&i2c1 { status = "okay"; };' | custom
		usleep 60000
		i2cset -y 1 "$2" "$3"
		is chip/faults "$4 "
		forget
		finish
	done
}
