# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# What text, number and bar make of standard input.

test_utf16_with_a_byte_order_mark() {
	board tm1637-decimal
	# "4°č", whose last unit holds the byte of a CR; and U+010A, which holds that of an LF.
	for CASE in '\377\3764\0\260\0\015\001\012\001\r\0\n\0\r\0\n\0' \
		'\376\377\0\064\0\260\001\015\001\012'; do
		leddisp clear
		# shellcheck disable=SC2059 # bytes
		printf "$CASE" >file
		leddisp text <file
		is "$D/message" '4°čĊ'
	done
	CASE=
	# A pair of surrogates, each of them alone, and half a unit.
	printf '\377\376\075\330\000\336\075\330a\0\000\336b' | leddisp text
	is "$D/message" '😀�a��'
	for byte in '\377' '\376' 1 '\0' '\n' '\0' 2 '\0' ',' '\0' 5 '\0'; do
		printf %b "$byte"
		usleep 10000
	done | leddisp number
	is "$D/message" '  2.5'
	printf '\377\3765\0000\0' | leddisp bar
	is "$D/segments" '36 36 00 00'
	printf '\377x' | leddisp text
	same "$(od -An -tx1 "$D/message")" ' ff 78 0a'
}

test_noise_on_the_line_ends_nothing() {
	board tm1637
	printf '1\n\0x\n3\n' >file
	says 'NUL bytes' 1 leddisp text <file
	is "$D/message" 3
	says 'standard input' 1 leddisp text </tmp
	is "$D/message" 3
	printf '\0x\n4\n' | says 'NUL bytes' 1 leddisp text
	is "$D/message" 4
}

# The panel's Enter key types a line on the console. That hangs up when its session ends.
test_a_terminal_that_hangs_up() {
	straight_panel tm1668
	leddisp text </dev/tty1 2>errors &
	usleep 500000
	# The first line is whatever the keys of earlier tests have typed on the console.
	press 1 9
	echo 8 >"$D/message"
	press 1 9
	is chip/ram '00 *'
	echo 8 >"$D/message"
	is chip/ram '7f *'
	setsid sh -c ': </dev/tty1'
	status=0
	wait $! || status=$?
	same $status 1
	has errors 'standard input'
	is chip/ram '00 *'
}

# each_second FORMAT: five lines, which count from 9.
each_second() {
	for value in 9 10 11 12 13; do
		# shellcheck disable=SC2059 # a format
		printf "$1\\n" $value
		sleep 1
	done
}

# Its end, a P, comes into view after three seconds.
end_is_seen() {
	has "$SIM/chip/log" 73
	leddisp clear
	forget
}

test_a_long_line_scrolls_on_when_it_comes_again() {
	board tm1637
	forget
	CASE=pipe
	each_second '123456789P%.0s' | leddisp text
	end_is_seen
	CASE=argument
	each_second '123456789P%.0s' | while read -r line; do leddisp text "$line"; done
	end_is_seen
	CASE='a value that changes'
	each_second 't %d.5 --P' | leddisp text
	end_is_seen
	is "$D/scroll_restart" 1
}

test_other_text_starts_from_its_beginning() {
	board tm1637
	for CASE in 'A 12345|E 12345|79 00 06 5b' '123456|654321|7d 6d 66 4f'; do
		rest=${CASE#*|}
		{
			echo "${CASE%%|*}"
			usleep 1200000
			echo "${rest%|*}"
		} | leddisp text
		is "$D/segments" "${rest#*|}"
	done
	echo 1 >"$D/scroll_passes"
	sleep 3
	leddisp text 654321
	is "$D/segments" '7d 6d 66 4f'
}
