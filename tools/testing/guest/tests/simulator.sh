# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# The simulators themselves: every check can fire, and none fires on a good waveform.

# fires FAULTS COMMAND...: on the board that SETUP builds.
fires() {
	CASE="$*"
	local want=$1
	shift
	sim clear
	$SETUP
	"$@"
	is chip/faults "$want"
	sim clear
}

# bits BYTE COUNT LOW SETUP HIGH: add clock periods to WAVE, least significant bit first.
bits() {
	local i=0
	while [ $i != "$2" ]; do
		WAVE="$WAVE 20=0 +$(($3 - $4)) 21=$(($1 >> i & 1)) +$4 20=1 +$5"
		i=$((i + 1))
	done
}

two_wire_board() {
	sim add chip tm1637 clk=20 dio=21 "$@"
	sim play '20=1 21=1 +5000'
	WAVE='21=0 +2000'
}

ACK='20=0 21=z +2000 20=1 +2000'
STOP='20=0 +500 21=0 +2000 20=1 +2000 21=1 +2000'

# two_wire LOW SETUP HIGH: the command 80h, whose last bit is a one, with that timing.
two_wire() {
	bits 0x80 8 "$@"
	sim play "$WAVE 21=z ${ANSWER:-$ACK} $STOP"
}

test_two_wire_timing() {
	SETUP=two_wire_board
	fires none two_wire 1000 100 1000
	fires 'clock_high ' two_wire 1100 500 999
	fires 'clock_low ' two_wire 399 200 1700
	fires 'clock_rate ' two_wire 999 500 1000
	fires 'setup ' two_wire 1000 99 1000
	fires 'hold ' sim play '21=0 +2000 20=0 +2000 20=1 +99 21=1'
	fires 'partial ' sim play '21=0 +2000 20=0 +2000 20=1 +2000' "$STOP"
	ANSWER='21=1 20=0 +2000 21=z 20=1 +2000' fires 'fight ' two_wire 1000 500 1000
}

two_wire_read() {
	bits 0x42 8 2000 1000 2000
	WAVE="$WAVE $ACK"
	for _ in 1 2 3 4 5 6 7 8 9; do
		WAVE="$WAVE 20=0 +$1 20=1 +2000"
	done
	sim play "$WAVE $STOP"
}

test_two_wire_reads_under_250_khz() {
	SETUP=two_wire_board
	fires none two_wire_read 2001
	fires 'clock_rate ' two_wire_read 2000
}

# refuse_pin_then COMMAND...: ask for a DIO with no net, and plug the chip in again, so that it
# listens on the pins that it now has.
refuse_pin_then() {
	! sim chip set dio=-1 2>/dev/null || fail 'DIO was left with no net'
	sim chip unplug
	sim chip plug
	"$@"
}

# The timing fault shows that the chip still hears the host.
test_a_chip_keeps_its_pin_when_a_new_one_is_refused() {
	SETUP=two_wire_board
	fires 'clock_high ' refuse_pin_then two_wire 1100 500 999
}

# With RC = 70 us the host sees a rise after 36 us, and the chip after 84.
test_lines_rise_slowly() {
	SETUP='two_wire_board rc=70000'
	fires 'runt ' sim play '21=0 +2000 20=0 +2000 20=z +84000 20=0'
	fires none sim play '21=0 +2000 20=0 +2000 20=z +86000 20=0'
}

test_a_shifter_only_pulls_up() {
	SETUP='two_wire_board shifter=1'
	fires 'clock_high ' two_wire 1100 800 1599
	fires 'runt ' sim play '21=0 +2000 20=0 +2000 20=1 +599 20=0'
	ANSWER='20=0 21=z +2000 20=1 +3000' fires none two_wire 1100 800 1600
}

strobe_board() {
	sim add chip "${MODEL:-tt1629bx}" clk=20 dio=21 stb=22
	sim play '22=1 20=1 21=1 +5000'
	forget
}

# frames BYTES...: one argument for each frame.
frames() {
	local frame byte
	WAVE=
	for frame; do
		WAVE="$WAVE 22=0 +100"
		for byte in $frame; do
			bits "0x$byte" 8 "${LOW:-500}" 100 "${HIGH:-500}"
		done
		WAVE="$WAVE ${END:-+500} 22=1 +${GAP:-1000}"
	done
	sim play "$WAVE"
}

# strobe_read WAIT BITS [DIO]
strobe_read() {
	local clocks=''
	for _ in $(seq "$2"); do
		clocks="$clocks 20=0 +500 20=1 +500"
	done
	END="21=${3:-z} +$(($1 - 500)) $clocks +500" frames 42
}

test_strobe_timing() {
	SETUP=strobe_board
	fires none frames 40 'c0 55' 80
	LOW=499 HIGH=600 fires 'clock_low ' frames 40
	LOW=600 HIGH=499 END=+600 fires 'clock_high ' frames 40
	END=+499 fires 'strobe_hold ' frames 40
	GAP=999 fires 'strobe_pulse ' frames 40 40
	END='20=0 +500 20=1 +1000' fires 'partial ' frames 40
	fires none strobe_read 2000 32
	fires 'turnaround ' strobe_read 1999 32
	fires 'overread ' strobe_read 2000 33
	fires 'fight ' strobe_read 2000 32 1
}

test_titan_commands() {
	SETUP=strobe_board
	fires 'garbage ' frames 40 'c0 00' 88
	fires 'command ' frames 48
	fires 'command ' frames 03
	fires 'address ' frames 40 d0
	fires 'overrun ' frames 40 'cf 01 02'
	fires 'read_mode ' frames 42 'c0 01'
	MODEL=tm1629a fires 'command ' frames 42
	strobe_board
	frames 44 'c0 01 02' 40 'c1 03 04'
	is chip/ram '02 03 04 *'
}

holtek_board() {
	sim add chip ht16d35a clk=20 dio=21 stb=22 "$@"
	sim play '22=1 20=0 21=0 +5000'
}

send() {
	local frame
	for frame; do
		sim "${TO:-chip}" send "$frame"
	done
}

# holtek_spi SETUP LOW HIGH HOLD: the command 70h, with that timing.
holtek_spi() {
	WAVE="22=0 +$1"
	for bit in 0 1 1 1 0 0 0 0; do
		WAVE="$WAVE 21=$bit ${FIRST:-} 20=1 +$3 20=0"
		local FIRST="+$2"
	done
	WAVE=${WAVE% 20=0}
	[ -z "${PAUSE:-}" ] || WAVE="$WAVE +$((PAUSE - $3)) 20=0 21=z +400 20=1 +$3"
	sim play "$WAVE +$(($4 - $3)) 22=1 +${GAP:-100} 22=0 22=1"
}

test_holtek_timing() {
	SETUP=holtek_board
	fires none holtek_spi 50 125 125 2000
	fires 'strobe_setup ' holtek_spi 49 125 125 2000
	fires 'strobe_hold ' holtek_spi 50 125 125 1999
	fires 'clock_rate ' holtek_spi 50 124 125 2000
	fires 'clock_high ' holtek_spi 50 200 99 2000
	GAP=99 fires 'strobe_pulse ' holtek_spi 50 125 125 2000
	PAUSE=2000 fires 'partial ' holtek_spi 50 125 125 2000
	PAUSE=1999 fires 'partial byte_gap ' holtek_spi 50 125 125 2000
}

test_holtek_commands() {
	SETUP=holtek_board
	fires 'command ' send 55
	fires 'partial ' send '42 ff ff'
	fires 'overrun ' send '37 01 02'
	fires 'address ' send '80 1c 01'
	fires 'address ' send '32 01' '80 40 01'
	fires 'mode ' send '31 01' '82 00 01'
	fires 'mode ' send '31 01' '38 08'
	fires 'combination ' send '20 90' '38 04'
	fires 'reconfigured ' send '35 02' '31 01'
	fires 'garbage ' send '41 ff' '35 02' '35 03'
	fires 'start_order ' send '35 03'
	fires 'start_order ' send '80 00 01'
	sim board ideal=1
	holtek_board
	send cc '37 01'
	is chip/faults 'too_soon '
	SETUP='holtek_board vdd=30 led_vdd=31' fires 'supply_order ' sim play 31=1
}

cascade_board() {
	holtek_board cascade=1
	sim add right ht16d35a clk=20 dio=21 stb=23 cascade=1
}

test_holtek_cascade() {
	SETUP=cascade_board
	fires 'no_clock ' send '34 04' '35 02'
	fires 'sync_fight start_order ' send '34 01' '35 02'
	fires 'start_order ' send '34 01'
	fires 'start_order ' send '35 02' '35 03'
}

test_holtek_holes_and_wrap_around() {
	holtek_board
	send '32 01' '35 02' '80 1b 11 22' '80 3b 33 04'
	same "$(head -n 2 "$SIM/chip/ram" | cut -d ' ' -f 1,28 | xargs)" '04 11 22 33'
	send '35 00' '31 01' '35 02' '80 1b 05 06'
	is chip/ram '06 * 05'
}

# The example, with 35h where it says 34h.
test_holtek_firefly() {
	holtek_board
	send '43 00' '41 ff' '42 ff ff ff ff' '31 00' '32 07' '37 40' '35 02' \
		"80 00 $(yes 3f | head -n 224 | xargs)" '35 03' "82 00 $(yes 25 | head -n 224 | xargs)"
	is chip/lit '3f 3f * 3f'
	send '38 01'
	is chip/lit '00 00 * 00'
	usleep 480000
	is chip/lit '3f 3f * 3f'
	send '38 00' '35 00'
	is chip/state off
}
