# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Lines that differ in one pin, merged as the firmware merges them.
# dtoverlay=tm1640,text=1
# dtoverlay=tm1640,clk=5,label=other,text=7
# dtoverlay=tm1629a,label=a
# dtoverlay=tm1629a,clk=6,label=b
# dtoverlay=tm1629a,dio=13,label=c

test_no_two_lines_merge() {
	wire tm1640
	sim add other tm1640 clk=5 dio=24
	start
	is chip/lit '06 00 *'
	is other/lit '07 00 *'

	# Three chips cannot have one STB, and each that comes too late says so.
	logged 2 'cannot get the STB pin'
	allow_log 'failed with error'
}
