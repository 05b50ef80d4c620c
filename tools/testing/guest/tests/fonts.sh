# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Fonts and alphabets.

test_legible() {
	board tm1637
	is "$D/font" legible
	shows ERR '79 50 50'
	shows GOOD '3d 3f 3f 5e'
	shows DB80 '5e 7c 7f 3f'
	echo linedisp >"$D/font"
	is chip/ram '3f 7f 7f 3f *'
	refused EINVAL font bold
	head -c 128 /dev/zero | put "$D/map_seg7"
	echo linedisp >"$D/font"
	is chip/ram '3f 7f 7f 3f *'
	finish
	overlay tm1637 font=bold
	probe_fails 'font must be'
}

test_other_alphabets() {
	board tm1637
	shows СОН '39 3f 76'
	shows БГПЯ '7d 31 37 67'
	shows ΞΣ '49 79'
	finish
	board tm1629a-14seg
	echo ЖИΨ >"$D/message"
	is chip/lit '3f00 0c36 12e2 *'
	finish
	board unicorn-hat-mini
	echo Жß >"$D/message"
	same "$(art unicorn-hat-mini | cut -d / -f 1,3,4)" '#.#.#..##......../.###..#..#......./..#...#.#........'
}

test_no_letter_is_blank() {
	for CASE in tm1640 tm1629a-14seg; do
		board $CASE
		for text in АБВГДЕЁЖ ЗИЙКЛМНО ПРСТУФХЦ ЧШЩЪЫЬЭЮ ЯЂЄЇЉЊЋЏ абвгдеёж зийклмно прстуфхц чшщъыьэю \
			яґєїљњћџ ΑΒΓΔΕΖΗΘ ΙΚΛΜΝΞΟΠ ΡΣΤΥΦΧΨΩ αβγδεζηθ ικλμνξοπ ρστυφχψω ßæÆœŒðþŋ; do
			echo $text >"$D/message"
			get "$D/segments"
			# shellcheck disable=SC2086 # a word for each digit
			set -- $GOT
			holds "0x$1 && 0x$2 && 0x$3 && 0x$4 && 0x$5 && 0x$6 && 0x$7 && 0x$8"
		done
		finish
	done
}

test_narrow_numerals_only_when_they_help() {
	board unicorn-hat-mini
	echo 20:48 >"$D/message"
	is "$D/scrolling" 0
	same "$(art unicorn-hat-mini | cut -d / -f 1,3)" '###.###...#.#.###/..#.#.#.#.#.#.#.#'
	echo 2 >"$D/message"
	same "$(art unicorn-hat-mini | cut -d / -f 7)" '#####............'
	echo 0 >"$D/scroll_step_ms"
	echo 222222 >"$D/message"
	same "$(art unicorn-hat-mini | cut -d / -f 7)" '#####.#####.#####'
	echo 20:48 >"$D/message"
	echo linedisp >"$D/font"
	same "$(art unicorn-hat-mini | cut -d / -f 7)" '#####..###.......'
}

test_an_led_is_the_colon() {
	wire tm1628
	gpio_chip tm1628 "digits { $(for i in 0 1 2 3; do
		echo "d$i { reg = <$i>; segments = <$(seq 0 6 | sed "s/\$/ $((7 - i))/" | xargs)>; };"
	done) }; leds { c { reg = <4 3>; function = \"colon\"; }; };"
	echo 12:34 >"$D/message"
	is "$D/scrolling" 0
	is chip/lit '0060 00f0 00b0 0060 0048 0010 0070'
	echo 1234 >"$D/message"
	is chip/lit '* 0040 0010 0070'
	echo 1 >"$D::colon/brightness"
	settle
	is chip/lit '* 0048 0010 0070'
}

test_text_as_it_is_saved() {
	board tm1637
	for CASE in '21°C\r' '21°C\n\n\n' '21°C\r\n \t\r\n\r\n'; do
		refused ok message "$CASE"
		is chip/ram '5b 06 63 39 00 00'
		is "$D/scrolling" 0
		printf '%b' "$CASE" >saved
		leddisp clear
		leddisp text <saved
		is "$D/message" '21°C'
	done
	refused ok message '1234 \n\n'
	is "$D/scrolling" 1
	printf '1\n\n' | leddisp text
	is "$D/message" ''
}
