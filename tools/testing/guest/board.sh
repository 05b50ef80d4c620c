# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# The simulated board, as the demo, the tests and the benchmark drive it.

SIM=/sys/kernel/debug/leddisp-sim
LEDS=/sys/class/leds
DRIVERS="leddisp-titan-2wire leddisp-titan-gpio leddisp-titan-spi leddisp-ht16d35-spi
	leddisp-ht16d35-i2c leddisp-tm1650"
# tm16xx is for any chip, and leddisp-spi0 for none.
BOARDS=$(cd /overlays && printf '%s\n' *.dtbo | sed -E '/^(tm16xx\.|leddisp-)/d; s/\.dtbo$//')
export SIM LEDS DRIVERS BOARDS

sim() {
	echo "$*" >$SIM/control
}

# wire BOARD SETTING...: connect the chips of a shipped overlay, or a bare chip. The first is "chip".
wire() {
	local board=$1
	shift
	case $board in
	tm1637* | tm1640* | tm1651*) sim add chip "${board%%-*}" clk=23 dio=24 "$@" ;;
	tm1650 | fd655*)
		sim add chip "$board" clk=23 dio=24 "$@"
		# Its power-on reset.
		usleep 60000
		;;
	t*-spi)
		sim board spi_miso=1
		sim add chip "${board%%-*}" clk=11 dio=10 stb=8 "$@"
		;;
	t* | fd*) sim add chip "${board%%-*}" clk=27 dio=17 stb=22 "$@" ;;
	ht16d35a) sim add chip ht16d35a clk=11 dio=10 stb=8 "$@" ;;
	ht16d35b) sim add chip ht16d35b clk=3 dio=2 "$@" ;;
	unicorn-hat-mini)
		sim add chip ht16d35a clk=11 dio=10 stb=8 gapless_hz=600000 "$@"
		sim add right ht16d35a clk=11 dio=10 stb=7 gapless_hz=600000 "$@"
		;;
	esac
}

# overlay BOARD PARAMETER...: load a shipped overlay, and set D to its display.
overlay() {
	local file=/overlays/$1.dtbo
	export D="$LEDS/${1%%-*}"
	shift
	if [ $# != 0 ]; then
		dtparam "$file" /tmp/overlay.dtbo "$@"
		file=/tmp/overlay.dtbo
	fi
	sim load "$file"
}

# board BOARD PARAMETER...: both of the above.
board() {
	wire "$1"
	overlay "$@"
}

# find_keys NAME: set KEYS to the event device of that name.
find_keys() {
	local device name
	for device in /sys/class/input/event*; do
		[ -e "$device" ] || continue
		read -r name <"$device/device/name"
		[ "$name" = "$1" ] && export KEYS="/dev/input/${device##*/}" && return
	done
	return 1
}

# press K KS, or press A|B|X|Y: tap a key of the chip named CHIP, or a button of the Unicorn.
press() {
	local down="${CHIP:-chip} press $*" up="${CHIP:-chip} release $*"
	case $1 in
	A) down='stick 5=0' up='stick 5=z' ;;
	B) down='stick 6=0' up='stick 6=z' ;;
	X) down='stick 16=0' up='stick 16=z' ;;
	Y) down='stick 24=0' up='stick 24=z' ;;
	esac
	sim "$down" && usleep 200000 && sim "$up" && usleep 200000
}

# send_file NAME: hand standard input to the host.
send_file() {
	echo "@@ $1"
	gzip | base64
	echo "@@"
}
