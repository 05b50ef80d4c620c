# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# The parameters that choose a bus.

test_spi() {
	for CASE in 'spi0-0 10 8' 'spi0-1 10 7' 'spi1-0 20 18' 'spi1-1 20 17' 'spi1-2 20 16'; do
		# shellcheck disable=SC2086 # three words
		set -- $CASE
		sim add chip tm1629a clk=$(($2 + 1)) dio="$2" stb="$3"
		overlay tm1629a-spi "$1"
		shows 1 06
		same "$(find /dev -name 'spidev*' | wc -l)" 2
		absent "/dev/spidev$(echo "${1#spi}" | tr - .)"
		finish
	done
}

test_i2c() {
	for CASE in 'i2c0 0' 'i2c1 2' 'i2c6 22' 'i2c-path=/i2c-6 22'; do
		sim add chip ht16d35b dio="${CASE#* }" clk=$((${CASE#* } + 1))
		overlay ht16d35b "${CASE% *}" text=7
		is chip/lit '3f 3f 3f 3f 3f 00 *'
		finish
	done
}

test_a_comma_in_the_text() {
	board tm1637-decimal 'text=1\x2c5'
	is chip/ram '86 6d 00 *'
}
