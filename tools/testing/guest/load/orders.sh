# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Random operations on joined displays, checked against a model: see helpers/orders.c.
# Over these boards, every family both leads and follows.

# shipped BOARD PARAMETER...: make the overlay of the module $LABEL.
shipped() {
	local board=$1
	shift
	# shellcheck disable=SC2086 # a list
	dtparam "/overlays/$board.dtbo" "/tmp/$LABEL.dtbo" label="$LABEL" $PARAMETERS "$@"
}

# described DRIVER DEVICE...: tell the program of it.
described() {
	echo "module $LABEL $KIND /sys/bus/$*" >>board.txt
}

# The two-wire modules share their CLK, and the strobe modules CLK and DIO.
two_wire() {
	sim add "$LABEL" "$KIND" clk=24 dio="$PIN"
	shipped "$1" clk=24 dio="$PIN"
	described platform/drivers/leddisp-titan-2wire "$PIN_DEVICE:clk@18"
}

strobe() {
	sim add "$LABEL" tm1638 clk=27 dio=26 stb="$PIN"
	shipped tm1638-ledkey clk=27 dio=26 stb="$PIN"
	described platform/drivers/leddisp-titan-gpio "$PIN_DEVICE:clk@1b:dio@1a"
}

own_i2c() {
	sim add "$LABEL" tm1650 clk=$((PIN + 1)) dio="$PIN"
	shipped tm1650 clk=$((PIN + 1)) dio="$PIN"
	described i2c/drivers/leddisp-tm1650 "$PIN_DEVICE/*/i2c-*/*-0024"
}

# on_spi BUS BOARD DRIVER
on_spi() {
	sim add "$LABEL" "$KIND" clk=$((11 + 10 * $1)) dio=$((10 + 10 * $1)) stb=$((8 + 10 * $1))
	shipped "$2" "spi$1-0"
	described "spi/drivers/$3" "/sys/bus/spi/devices/spi$1.0"
}

on_i2c() {
	sim add "$LABEL" ht16d35b clk=$((2 * $1 + 1)) dio=$((2 * $1))
	shipped ht16d35b "i2c$1"
	described i2c/drivers/leddisp-ht16d35-i2c "/sys/bus/i2c/devices/$1-0068"
}

# Three columns or digits on each of two HT16D35s, with a ROW pin to each.
pair_wiring() {
	local n grid
	if [ "$SHAPE" = matrix ]; then
		echo 'matrix { width = <6>; height = <8>; column-outputs = <0 0 0 1 0 2 8 0 8 1 8 2>;
			row-outputs = <0 0 1 0 2 0 3 0 4 0 5 0 6 0 7 0>; };'
		return
	fi
	echo 'digits {'
	for n in 0 1 2 3 4 5; do
		printf 'd%d { reg = <%d>; segments = <' $n $n
		for grid in 0 1 2 3 4 5 6; do
			printf '%d %d ' $((grid + (n > 2) * 8)) $((n % 3))
		done
		echo ">; decimal-point = <$((7 + (n > 2) * 8)) $((n % 3))>; };"
	done
	echo '};'
}

# pair CHIP BUS FIRST SECOND [FRAGMENTS]: no shipped overlay has companions that can follow.
pair() {
	dtc -q -o "/tmp/$LABEL.dtbo" <<-END
		/dts-v1/; /plugin/; ${5:-}
		&$2 {
			status = "okay"; #address-cells = <1>; #size-cells = <0>;
			first { compatible = "holtek,$1"; holtek,companions = <&second>; $3
				label = "$LABEL"; $PROPERTIES $(pair_wiring) };
			second: second { compatible = "holtek,$1"; $4 };
		};
	END
}

companions() {
	sim add "$LABEL" ht16d35a clk=11 dio=10 stb=8
	sim add "$LABEL-2" ht16d35a clk=11 dio=10 stb=7
	pair ht16d35a spi0 'reg = <0>;' 'reg = <1>;' \
		'&spidev0 { status = "disabled"; }; &spidev1 { status = "disabled"; };'
	described spi/drivers/leddisp-ht16d35-spi /sys/bus/spi/devices/spi0.0 /sys/bus/spi/devices/spi0.1
}

cascade() {
	sim add "$LABEL" ht16d35b clk=3 dio=2 cascade=1
	sim add "$LABEL-2" ht16d35b clk=3 dio=2 cascade=1 address=0x69
	pair ht16d35b i2c1 'reg = <0x68>; holtek,cascade = "master";' \
		'reg = <0x69>; holtek,cascade = "slave";'
	described i2c/drivers/leddisp-ht16d35-i2c /sys/bus/i2c/devices/1-0068 /sys/bus/i2c/devices/1-0069
}

# module KIND[@BUS]. The kernel keeps an overlay whose bus a later one uses, so none is shared.
module() {
	KIND=${1%@*} PIN=$((${PIN:-28} + 2))
	PIN_DEVICE=/sys/bus/platform/devices/leddisp@$(printf %x $PIN)
	case $KIND in
	tm1637) two_wire tm1637-decimal ;;
	tm1640) two_wire tm1640-8x8 ;;
	tm1638) strobe ;;
	tm1650) own_i2c ;;
	tm1629a) on_spi "${1#*@}" tm1629a-spi leddisp-titan-spi ;;
	ht16d35a) on_spi "${1#*@}" ht16d35a leddisp-ht16d35-spi ;;
	ht16d35b) on_i2c "${1#*@}" ;;
	companions) companions ;;
	cascade) cascade ;;
	esac
}

# row digits|matrix PARITY MODULE...: it has "keep" with either the odd seeds or the even ones.
row() {
	local kind text=42 count=0 keep=
	SHAPE=$1
	[ "$SHAPE" = digits ] || text=H
	[ $((SEED % 2)) != "$2" ] || keep=keep
	[ -n "${PIN:-}" ] || : >board.txt
	echo "row $SHAPE ${keep:-dark}" >>board.txt
	PARAMETERS="text=$text brightness=5 $keep"
	PROPERTIES="default-message = \"$text\"; default-brightness = <5>; ${keep:+retain-state-shutdown;}"
	shift 2
	for kind; do
		count=$((count + 1))
		LABEL=$SHAPE$count
		module "$kind"
		PARAMETERS=after=$LABEL PROPERTIES="follows = \"$LABEL\";"
	done
}

churn() {
	local rounds=${ROUNDS:-$((6 + CYCLES / 22))} result
	allow_log "no other module has the label|no ACK|no pull-up|the bus failed|$BUS_CORE_ERRORS"
	# The freezer ends its lines later, and an end that another message cuts off becomes a warning.
	allow_log '\] (\(elapsed [0-9.]+ seconds\) ?)?(done\.)?$'
	# Suspend goes as far as the devices, and comes straight back.
	echo 0 >/sys/module/suspend/parameters/pm_test_delay
	echo devices >/sys/power/pm_test
	# shellcheck disable=SC2086 # a word or none
	result=$(orders "$SEED" "$rounds" ${UNCHECKED:+unchecked} <board.txt) || true
	echo none >/sys/power/pm_test
	[ -z "${UNCHECKED:-}" ] || forget
	same "$result" "$rounds rounds"
}

test_led_by_strobe_gpio_and_i2c() {
	row digits 0 tm1638 tm1638 tm1650
	row matrix 1 ht16d35b@1 tm1640 ht16d35a@0
	churn
}

test_led_by_two_wires_and_spi() {
	row digits 1 tm1637 tm1629a@1 tm1638
	row matrix 0 ht16d35a@0 cascade ht16d35b@0
	churn
}

test_led_by_a_tm1650_and_a_cascade() {
	row digits 0 tm1650 tm1637 companions
	row matrix 1 cascade ht16d35a@1 tm1640
	churn
}

test_led_by_strobe_spi_and_a_tm1640() {
	row digits 1 tm1629a@1 tm1650 tm1637
	row matrix 0 tm1640 companions ht16d35b@1
	churn
}
