# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Checks of the bindings and the overlays, which need no guest.

BINDINGS=$TOP/Documentation/devicetree/bindings

# Debian 12's dt-schema is too old, and a new one needs the Python of its own suite.
fetch_dt_schema() {
	download_closure "$SCRATCH/debs" trixie-backports "$HOST_ARCH" dt-schema
	extract_debs "$SCRATCH/debs"
}

dt_schema() {
	local usr=$CACHE/dt-schema/usr loader
	loader=$(echo "$usr"/lib/*-linux-gnu/ld-linux-*.so.?)
	PYTHONHOME=$usr PYTHONPATH=$usr/lib/python3/dist-packages "$loader" \
		--library-path "${loader%/*}" "$usr/bin/python3" "$usr/bin/$1" "${@:2}"
}

# These tools report faults and then exit with 0.
silent() {
	"$@" >"$SCRATCH/noise" 2>&1 && [ ! -s "$SCRATCH/noise" ] && return
	cat "$SCRATCH/noise"
	return 1
}

prepare_schema() {
	cached "$CACHE/dt-schema" fetch_dt_schema
	SOURCE=$(kernel_source 6.12)
	mkdir "$SCRATCH/bindings"
	(cd "$SOURCE/Documentation/devicetree/bindings" &&
		cp --parents leds/common.yaml input/{input,matrix-keymap,gpio-keys}.yaml \
			spi/{*peripheral-props,spi-controller}.yaml "$SCRATCH/bindings")
	cp -r "$BINDINGS/." "$SCRATCH/bindings"
	dt_schema dt-mk-schema -j -o "$SCRATCH/schema.json" "$SCRATCH/bindings"
	board_tree "$SCRATCH/board.dtb"
	OVERLAYS=$(build_programs)/dts-overlays
}

validate() {
	silent dt_schema dt-validate -s "$SCRATCH/schema.json" -l auxdisplay:gpio-keys "$1"
}

binding_is_valid() {
	silent dt_schema dt-doc-validate -u "$SCRATCH/bindings" "$SCRATCH/bindings/auxdisplay/$1"
	dt_schema dt-extract-example "$BINDINGS/auxdisplay/$1" |
		cpp -P -nostdinc -undef -x assembler-with-cpp -I "$SOURCE/include" |
		silent dtc -Wno-avoid_unnecessary_addr_size -o "$SCRATCH/example.dtb"
	validate "$SCRATCH/example.dtb"
}

# applied BOARD PARAMETER...: leave the board's tree with that overlay in applied.dtb.
applied() {
	dtparam "$OVERLAYS/$1.dtbo" "$SCRATCH/set.dtbo" "${@:2}"
	fdtoverlay -i "$SCRATCH/board.dtb" -o "$SCRATCH/applied.dtb" "$SCRATCH/set.dtbo"
}

overlay_is_valid() {
	applied "$1"
	validate "$SCRATCH/applied.dtb"
}

a_wrong_overlay_is_invalid() {
	applied tm1637 brightness=9
	validate "$SCRATCH/applied.dtb" && return 1
	grep 'default-brightness' "$SCRATCH/noise"
}

# A line for each property, after its node's name. Phandles are left out.
flatten() {
	dtc -q -I dtb -O dts "$SCRATCH/applied.dtb" |
		awk '/{$/ { name[++depth] = $1; next } /^\t*};$/ { depth--; next }
		     NF && !/phandle =/ && name[depth] != "__symbols__" { $1 = $1; print name[depth], $0 }' |
		sed -E 's/(gpios = <)0x[0-9a-f]+ /\1/; s/(companions) = .*/\1/' | sort
}

# What each parameter, set to the value given, must add to the tree, and nothing else.
declare -A MEANT=(
	[label=x]='(leddisp@[0-9]+|unicorn-buttons) label = "x";'
	[brightness=3]='default-brightness = <0x03>;'
	[text=hi]='default-message = "hi";'
	[order=21]='digit-order = "21";'
	[rotate=180]='rotation = <0xb4>;'
	[clk=5]='(clk|scl)-gpios = <0x05 0x(16|00)>;'
	[dio=5]='(dio|sda)-gpios = <0x05 0x1[06]>;'
	[stb=5]='stb-gpios = <0x05 0x11>;'
	[delay=9]='(titanmec,edge-|i2c-gpio,)delay-us = <0x09>;'
	[poll=9]='poll-interval = <0x09>;'
	[autorepeat=1]='autorepeat;'
	[cs=1]='reg = <0x01>;|spidev@0 status = "okay";|spidev@1 status = "disabled";'
	[speed=9]='spi-max-frequency = <0x09>;'
	[three_wire=1]='spi-3wire;'
	[miso=1]='holtek,miso-wired;'
	[addr=0x69]='reg = <0x69>;'
	[binary=1]='holtek,binary-mode;'
	[current=9]='holtek,current-sixteenths = <0x09>;'
	[gamma=1]='gamma-correction;'
	[scan_low=1]='holtek,scan-low;'
	[after=x]='follows = "x";'
	[font=linedisp]='font = "linedisp";'
	[keep=1]='retain-state-shutdown;'
	[keys=off]='keys-disabled;'
	[btn_codes=1]='linux,keymap = <(0x[0-9a-f]*2c[0-9a-f] ?)+>;|button-[abxy] linux,code = <0x2c[0-3]>;'
	[depth=32]='matrix bits-per-pixel = <0x20>;'
	[grids=7]='led@6 .*'
	[mirror=1]='matrix row-outputs = <0x00 0x07 0x00 0x06 .* 0x00 0x00>;'
	[swap_colors=1]='led@[0-7],8 color = <0x02>;|led@[0-7],9 color = <0x01>;'
	[swap_halves=1]='digit@[0-3] .* 0x0[0-3]>;|digit@[4-7] .* 0x0[4-7]>;'
	[buttons=0]='(unicorn-buttons|button-[abxy]) .*'
)

parameters_hit_their_properties() {
	local name setting side renamed='s/^(leddisp|clk|dio)@[0-9a-f]*/leddisp@0/'
	applied "$1"
	flatten >"$SCRATCH/before"
	for name in $(fdtget -p "$OVERLAYS/$1.dtbo" /__overrides__); do
		# The guest's tests show where these put the chip, and which chip it is.
		case $name in spi[01]-? | i2c* | tm16* | fd6*) continue ;; esac
		setting=$(printf '%s\n' "${!MEANT[@]}" | grep "^$name=")
		echo "$setting"
		applied "$1" "$setting"
		side=-13
		[ "$name" != buttons ] || side=-23

		# A node that a parameter renames is still the same node.
		comm "$side" <(sed -E "$renamed" "$SCRATCH/before" | sort) \
			<(flatten | sed -E "$renamed" | sort) >"$SCRATCH/changes"
		[ -s "$SCRATCH/changes" ]
		if grep -vxE "(leddisp@0 )?(${MEANT[$setting]})" "$SCRATCH/changes"; then
			return 1
		fi
	done
}

documented_parameters() {
	sed -n "/^Name:   $1\$/,/^\$/p" "$TOP/dts-overlays/README" |
		sed -nE '/^Params:/,$ s/^(Params:| {7}) ([a-z0-9_-]+) .*/\2/p'
}

parameters_are_documented() {
	diff <(documented_parameters "$1" | sort) \
		<(fdtget -p "$OVERLAYS/$1.dtbo" /__overrides__ | sort)
	[ "$(wc -L <"$TOP/dts-overlays/README")" -le 80 ]
}

# A property that would do nothing where it stands is refused.
idle_property_is_invalid() {
	applied "$1"
	fdtput "$SCRATCH/applied.dtb" "$(dtc -q -I dtb -O dts "$SCRATCH/applied.dtb" | awk -v want="$2" '
		/{$/ { path[++depth] = $(NF - 1) } /^\t*};$/ { depth-- }
		$0 ~ want && !done++ { for (i = 2; i <= depth; i++) printf "/%s", path[i] }')" "${@:3}"
	validate "$SCRATCH/applied.dtb" && return 1
	grep -e "$3" -e 'False schema' "$SCRATCH/noise"
}

check_device_trees() {
	local file
	prepare_schema
	for file in "$BINDINGS"/auxdisplay/*.yaml; do
		check "binding/${file##*/}" binding_is_valid "${file##*/}"
	done
	check overlay/a_wrong_one_is_invalid a_wrong_overlay_is_invalid
	for file in 'tm1638-ledkey indicator panic-indicator' 'tm1638-ledkey indicator holtek,direct-pin' \
		'tm1637 titanmec gamma-correction' 'tm1637 titanmec autorepeat' \
		'tm1629a titanmec spi-3wire'; do
		# shellcheck disable=SC2086 # an overlay, a word in a node, and a property for it
		check "binding/no_idle_${file##* }" idle_property_is_invalid $file
	done
	for file in "$TOP"/dts-overlays/*-overlay.dts; do
		file=$(basename "$file" -overlay.dts)
		# This one is for mainline trees only, and test-install applies it to those.
		[ "$file" != leddisp-spi0 ] || continue
		check "overlay/$file/valid" overlay_is_valid "$file"
		check "overlay/$file/parameters" parameters_hit_their_properties "$file"
		check "overlay/$file/readme" parameters_are_documented "$file"
	done
}
