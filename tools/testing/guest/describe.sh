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
