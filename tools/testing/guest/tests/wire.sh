# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# leddisp wire.

# Set ANSWER to what a person would see lit on the panel in the file "wiring".
look() {
	local grid=0 line=0 mask n=0 place
	get chip/lit
	for mask in $GOT; do
		[ $((0x$mask)) = 0 ] || break
		grid=$((grid + 1))
	done
	until [ $((0x$mask >> line)) -le 1 ]; do line=$((line + 1)); done

	while read -r place && [ "$place" != "$grid $line" ]; do n=$((n + 1)); done <wiring
	set -- a b c d e f g .
	shift $((n % 8))
	ANSWER=$((n / 8 + 1))$1
	[ $n -lt 32 ] || ANSWER=
	[ $n != 32 ] || ANSWER='icon wifi'
}

# Answers "leddisp wire", with slips: nonsense, a wrong answer taken back, and one overlooked.
answer() {
	local line slips='nonsense wrong back ' overlooked='' keys="$1"
	while read -r line; do
		case $line in
		*'What is lit'*)
			look
			case $slips in
			nonsense*) ANSWER=9z ;;
			wrong*) ANSWER=7a ;;
			back*) ANSWER=back ;;
			esac
			slips=${slips#* }
			[ "$ANSWER$overlooked" != 2c ] || ANSWER='' overlooked=yes
			echo "$ANSWER"
			;;
		*'Name a key'*)
			echo "${keys%% *}"
			keys=${keys#* }
			;;
		*'Press and release'*) press 1 4 ;;
		esac
	done
}

wire_up() {
	wire "$1"
	overlay "$1" text=before
	scramble 7 "$2" "$3" >wiring
	rm -f answers panel-overlay.dts
	mkfifo answers
	# shellcheck disable=SC2094 # a loop
	leddisp wire <answers | tee dialogue | answer "$4" >answers
	has dialogue 'Still missing: 2c$'
	is "$D/message" before

	sim unload
	dtc -q -o panel.dtbo panel-overlay.dts
	sim load /tmp/panel.dtbo
	echo 1.234 >"$D/message"
	same "$(read_scrambled 4 <wiring)" 865b4f66
	echo 1 >"$D::wifi/brightness"
	settle
	same "$(read_scrambled 5 <wiring)" 865b4f6601
}

test_wire_on_gpio() {
	wire_up tm1637-keys 6 255 'nosuchkey enter '
	has dialogue "no key 'nosuchkey'"
	listen
	press 1 4
	heard '+28/12 -28/12'
	says 'exists' 1 leddisp wire
}

test_wire_on_spi() {
	wire_up tm1629a-spi 8 65535 ''
}

test_wire_keeps_unfinished_answers() {
	board ht16d35b
	printf '1a\r\n1A\r\n1m\r\n' >answers.txt
	says 'has your answers' 1 leddisp wire --output partial.dts <answers.txt
	has out 'the answer for output 1'
	has partial.dts 'segments = <0 0>, <0 1>;'
	has partial.dts '^&i2c1'
}

# quickly SEED KIND CHIP GRIDS MASK SLIPS: map a random panel, and check the overlay. Sets ASKED.
quickly() {
	CASE=$*
	wire "$3"
	case $3 in
	tm1650 | tm1640 | tm1637 | ht16d35b) overlay "$3" ;;
	fd655*) overlay tm1650 "$3" ;;
	tm1651) overlay tm1651-battery ;;
	*) overlay tm16xx "$3" "grids=$(($4 > 7 ? 7 : $4))" ;;
	esac
	rm -f answers panel-overlay.dts
	mkfifo answers
	# shellcheck disable=SC2094 # a loop
	leddisp wire --quick <answers | tee dialogue | owner answer "$1" "$2" "$4" "$5" "$6" 2>count >answers
	has dialogue '^(> )?Wrote'
	read -r ASKED SLIPS_LEFT <count
	sim unload
	dtc -q -o panel.dtbo panel-overlay.dts
	sim load /tmp/panel.dtbo
	says '^right' 0 owner verify "$1" "$2" "$4" "$5" 0
	! grep -q icon out || [ -e "$D::wifi" ]
	forget
	finish
}

# A question for each grid and line, and a few for the pictures; an icon takes some more.
test_quick_on_regular_panels() {
	for kind in cathode anode starburst gray bicolour; do
		for seed in 1 2; do
			quickly $seed $kind tm1629a 8 ffff 0
			echo "$CASE: $ASKED"
			holds "$ASKED <= 32 + 14 * $(grep -c icon out)"
		done
	done
}

test_quick_on_every_chip() {
	seed=0
	for chip in $(chips | cut -d ' ' -f 1-3 | tr ' ' :) tm1637:6:ff tm1640:16:ff; do
		# shellcheck disable=SC2046 # three words
		quickly $((seed += 1)) cathode $(echo "$chip" | tr : ' ') 1
	done
}

test_quick_with_wrong_answers() {
	for seed in 11 12 13 14; do
		for kind in cathode anode starburst gray bicolour; do
			quickly $seed $kind tm1629a 8 ffff 3
			echo "$CASE: $ASKED"
			holds "$SLIPS_LEFT < 3 && $ASKED < 128"
		done
	done
}

test_a_matrix_and_a_missing_segment_one_by_one() {
	board tm1651-battery
	{
		printf '%s\n' 1,1 2,1 1a 1b 1c 1d 1e 1g
		yes '' | head -n 40
		echo y
	} >answers.txt
	says 'Still missing: 1f' 0 leddisp wire --output small.dts <answers.txt
	sim unload
	dtc -q -o panel.dtbo small.dts
	sim load /tmp/panel.dtbo
	echo 8 >"$D/message"
	printf '\000\377' >/dev/fb0
	is chip/lit '7e 01 00 00'
}
