# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# Descriptions of panels that no shipped overlay covers.

# digit N [PROPERTIES]: on grid N.
digit() {
	echo "digit@$1 { reg = <$1>; segments = <$1 0 $1 1 $1 2 $1 3 $1 4 $1 5 $1 6>; $2 };"
}

# gpio_chip CHIP BODY: a strobe chip on the overlays' pins.
gpio_chip() {
	local chip=$1
	[ "$chip" != tt1629bx ] || chip=tm1629b
	echo "&{/} { panel { compatible = \"titanmec,$chip\"; stb-gpios = <&gpio 22 ${STB_FLAGS:-1}>;
		clk-gpios = <&gpio 27 0>; dio-gpios = <&gpio 17 16>; $2 }; };" | custom
	export D="$LEDS/display"
}

# i2c_chips BODY [SECOND [MORE]]: an HT16D35B, a companion for it, and other fragments.
i2c_chips() {
	local first='' second=''
	if [ $# -gt 1 ]; then
		first='holtek,companions = <&second>;'
		second="second: b@69 { compatible = \"holtek,ht16d35b\"; reg = <0x69>; $2 };"
	fi
	echo "$3 &i2c1 { status = \"okay\"; #address-cells = <1>; #size-cells = <0>; $second
		a@68 { compatible = \"holtek,ht16d35b\"; reg = <0x68>; $first $1 }; };" | custom
	export D="$LEDS/display"
}

two_chips() {
	wire ht16d35b "$@"
	sim add right ht16d35b clk=3 dio=2 address=0x69 "$@"
}

# shellcheck disable=SC2034 # for the tests
ONE_EACH='leds { a { reg = <0 0>; default-state = "on"; }; b { reg = <9 1>; default-state = "on"; }; };'

# supply NAME PIN
supply() {
	echo "$1: $1 { compatible = \"regulator-fixed\"; regulator-name = \"$1\";
		gpio = <&gpio $2 0>; enable-active-high; };"
}

# supplied_chips: a lit icon on each of two chips, whose supplies are GPIO 20 and 21.
supplied_chips() {
	local both='vdd-supply = <&logic>; led-vdd-supply = <&leds>;'
	i2c_chips "$both $ONE_EACH" "$both" "&{/} { $(supply logic 20) $(supply leds 21) };"
}

# scramble SEED GRIDS LINE_MASK: every output as "GRID LINE", in a seeded order.
# Line 8N+S of the result is segment S of digit N; S = 7 is the dot.
scramble() {
	awk -v seed="$1" -v grids="$2" -v mask="$3" 'BEGIN {
		for (g = 0; g < grids; g++)
			for (l = 0; l < 28; l++)
				if (and(rshift(mask, l), 1))
					out[n++] = g " " l
		while (n) {
			seed = (seed * 1103 + 12347) % 65537
			pick = seed % n--
			print out[pick]
			out[pick] = out[n]
		}
	}'
}

# scrambled_digits COUNT <WIRING
scrambled_digits() {
	awk -v count="$1" 'NR > 8 * count { exit }
		NR % 8 == 1 { printf "d%d { reg = <%d>; segments = <", NR, NR / 8 }
		NR % 8 { printf "%s ", $0; next }
		{ print ">; decimal-point = <" $0 ">; };" }'
}

# read_scrambled COUNT <WIRING: the patterns that a Titan simulator lights, in hex.
read_scrambled() {
	local count=$1 grid line mask pattern=0 bit=0
	get chip/lit
	# shellcheck disable=SC2086 # a mask for each grid
	set -- $GOT
	while [ "$count" != 0 ] && read -r grid line; do
		eval "mask=0x\${$((grid + 1))}"
		pattern=$((pattern | (mask >> line & 1) << bit))
		bit=$(((bit + 1) % 8))
		[ $bit = 0 ] || continue
		printf %02x $pattern
		pattern=0 count=$((count - 1))
	done
}

# The chips that have no board of their own, from their sources: a name, the grids and lines of
# a mode, a key's row and column, and its scan code.
chips() {
	cat <<-END
		tm1618 4 381f 0 4 4
		tm1620 6 00ff
		tm1629 8 ffff 3 7 31
		tm1629c 8 7fff 0 7 7
		tm1629d 8 0fff 2 1 17
		tm1630 5 00fe 0 7 7
		tm1639 8 0f0f 1 3 7
		tm1651 4 007f 0 6 6
		tm1668 7 03ff 1 9 25
		fd620 5 007f 0 6 6
		fd628 7 03ff 1 2 18
		tm1650 4 00ff 3 6 30
		fd655 5 007f 2 0 16
		fd6551 5 007f
	END
}

# any_chip CHIP BODY [COMPATIBLE]: wire it, and describe it on the bus that it needs.
any_chip() {
	local vendor=titanmec name=$1
	[ "${1#fd}" = "$1" ] || vendor=fdhisi
	[ "$1" != tt1629bx ] || name=tm1629b
	set -- "$1" "compatible = ${3:-\"$vendor,$name\"}; $2"
	wire "$1"
	case $1 in
	tm1650 | fd655*)
		echo "&{/} { bus { compatible = \"i2c-gpio\"; scl-gpios = <&gpio 23 6>;
			sda-gpios = <&gpio 24 6>; i2c-gpio,delay-us = <5>; #address-cells = <1>;
			#size-cells = <0>; display@24 { reg = <0x24>; $2 }; }; };"
		;;
	tm1651 | tm1640) echo "&{/} { panel { clk-gpios = <&gpio 23 6>; dio-gpios = <&gpio 24 6>; $2 }; };" ;;
	*)
		echo "&{/} { panel { stb-gpios = <&gpio 22 1>; clk-gpios = <&gpio 27 0>;
			dio-gpios = <&gpio 17 16>; $2 }; };"
		;;
	esac | custom
	export D="$LEDS/display"
}

# straight_panel CHIP [PROPERTIES]: a digit on each grid, with a to g on the first seven lines,
# and KEY_ENTER on its key. Sets GRIDS, MASK, KEY and SCAN.
straight_panel() {
	local properties=${2:-} body
	# shellcheck disable=SC2046 # its words
	set -- $(chips | grep "^$1 ")
	# shellcheck disable=SC2034 # for the tests
	GRIDS=$2 MASK=$3 KEY=${4:+$4 $5} SCAN=${6:-}
	body=$(awk -v grids="$2" -v mask=$((0x$3)) 'BEGIN {
		for (g = 0; g < grids; g++) {
			printf "d%d { reg = <%d>; segments = <", g, g
			for (l = n = 0; n < 7; l++)
				if (and(rshift(mask, l), 1) && ++n)
					printf "%d %d ", g, l
			print ">; };"
		}
	}')
	any_chip "$1" "${KEY:+$properties linux,keymap = <$(($4 << 24 | $5 << 16 | 28))>;} digits { $body };"
}
