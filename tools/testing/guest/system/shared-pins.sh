# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Lines that differ in one pin, merged as the firmware merges them. A kernel with
# CONFIG_GPIO_SHARED gives a pin to all who named it at boot, so there only the drivers refuse.
#
# Two chips on one DIO, and two on one CLK:
# dtoverlay=tm1640,text=1
# dtoverlay=tm1640,clk=5,label=other,text=7
# dtoverlay=tm1637,clk=5,dio=25,label=third,text=4
#
# Two strobe chips on one CLK and DIO:
# dtoverlay=tm1638-ledkey,text=1
# dtoverlay=tm1638-ledkey,stb=4,label=second,text=7
#
# One STB for three chips:
# dtoverlay=tm1629a,stb=30,clk=31,dio=32,label=stb-a
# dtoverlay=tm1629a,stb=30,clk=33,dio=32,label=stb-b
# dtoverlay=tm1629a,stb=30,clk=31,dio=34,label=stb-c
#
# One pin in two roles, on two kinds of bus, and twice on one chip:
# dtoverlay=tm1640,clk=35,dio=36,label=role-a
# dtoverlay=tm1640,clk=37,dio=35,label=role-b
# dtoverlay=tm1640,clk=38,dio=39,label=kind-a
# dtoverlay=tm1629a,stb=40,clk=38,dio=41,label=kind-b
# dtoverlay=tm1640,clk=42,dio=42,label=twice

# displays PREFIX: print how many have a label that starts with it.
displays() {
	find "$LEDS" -maxdepth 1 -name "$1*" | wc -l
}

test_only_what_may_be_shared_is() {
	wire tm1640
	sim add other tm1640 clk=5 dio=24
	sim add third tm1637 clk=5 dio=25
	sim add first tm1638 clk=27 dio=17 stb=22
	sim add second tm1638 clk=27 dio=17 stb=4
	# shellcheck disable=SC2086 # a list
	modprobe -a $DRIVERS
	sleep 1

	same "$(displays stb-) $(displays role-) $(displays kind-) $(displays twice)" '1 1 1 0'
	logged 2 'EBUSY: cannot get the STB pin'
	logged 3 'EBUSY: cannot get the (CLK|DIO) pin'
	allow_log 'failed with error'

	is chip/lit '06 00 *'
	is other/lit '07 00 *'
	is third/lit '66 00 *'
	is first/lit '0006 0000 *'
	is second/lit '0007 0000 *'

	# Each pin outlives the chip that asked for it first, and DIO still turns round.
	for CASE in tm1638:second second:tm1638; do
		D=$LEDS/${CASE%:*}
		find_device
		unbind
		listen "${CASE#*:}"
		sim first press 2 0
		sim second press 2 0
		heard +59/16
		sim first release 2 0
		sim second release 2 0
		heard -59/16
		killall events
		bind
	done
}
