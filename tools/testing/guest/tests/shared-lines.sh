# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Chips on the same GPIOs.

# count LABEL FIRST: write 41 numbers.
count() {
	for i in $(seq "$2" $(($2 + 40))); do
		echo "$i" >"$LEDS/$1/message"
	done
}

test_strobe_chips_share_clk_and_dio() {
	board tm1638-ledkey
	sim add other tm1638 clk=27 dio=17 stb=5
	overlay tm1638-ledkey stb=5 label=other
	listen other
	count tm1638 1000 &
	count other 2000
	wait $!
	is chip/lit '0006 003f 0066 003f *'
	is other/lit '005b 003f 0066 003f *'
	press 2 0
	heard ''
	CHIP=other press 2 2
	heard '+60/18 -60/18'
}

test_binding_disturbs_no_neighbour() {
	board tm1638-ledkey
	find_device
	sim add other tm1638 clk=27 dio=17 stb=5
	overlay tm1638-ledkey stb=5 label=other
	listen other
	sim other press 2 0
	heard +59/16
	forget
	count other 2000 &
	for _ in 1 2 3 4 5; do
		unbind
		bind
	done
	wait $!
	unbind
	heard ''
	echo 7 >"$LEDS/other/message"
	is other/lit '0007 0000 *'
	is other/blackouts 0
	is "$LEDS/other/statistics/errors" 0
}

# wired NAME CLK DIO: a node for a TM1637 with one digit.
wired() {
	echo "$1 { compatible = \"titanmec,tm1637\"; label = \"$1\"; clk-gpios = <&gpio $2 6>;
		dio-gpios = <&gpio $3 6>; digits { $(digit 0) }; };"
}

# The first and the last have no line in common, but the middle one hears both.
test_two_wire_chips_share_either_line() {
	sim add a tm1637 clk=23 dio=24 rc=20000
	sim add b tm1637 clk=23 dio=25 rc=20000
	sim add c tm1637 clk=26 dio=25 rc=20000
	echo "&{/} { $(wired a 23 24) $(wired c 26 25) $(wired b 23 25) };" | custom
	forget
	for i in 1 2 3 4 5 6 7 8 9; do echo $i >"$LEDS/a/message"; done &
	for i in 9 8 7 6 5 4 3 2 1; do echo $i >"$LEDS/c/message"; done
	wait $!
	is a/lit '6f 00 *'
	is c/lit '06 00 *'
	is b/bytes 0
}

test_what_cannot_be_shared() {
	board tm1640
	echo "&{/} { $(wired twin 23 24) };" | custom
	D=$LEDS/twin probe_fails 'may share CLK or DIO, but not both'
	overlay tm1637 clk=24 dio=5
	probe_fails 'cannot get the CLK pin'
	overlay tm1629a clk=23
	probe_fails 'cannot get the CLK pin'
	overlay tm1637 clk=6 dio=6
	probe_fails 'EBUSY: cannot get the DIO pin'
}
