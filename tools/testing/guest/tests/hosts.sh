# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Every datasheet limit holds, whatever the host is like. "finish" checks the chips.

exercise() {
	for CASE in "$@"; do
		sim board "$HOST"
		board "$CASE"
		! find_keys "${D##*/}" || listen
		echo 1.2.3.4 >"$D/message"
		echo 5678 >"$D/message"
		settle
		is "$D/statistics/errors" 0
		within chip/frames 4 999
		finish
	done
}

test_gpio_calls_take_no_time() {
	HOST=ideal=1 exercise tm1637-keys tm1640 tm1629a tt1629bx tm1628
}

test_slow_lines_on_that_host() {
	for CASE in 5000 70000; do
		sim board ideal=1
		wire tm1637 rc=$CASE
		overlay tm1637
		shows 12:34 '06 db 4f 66'
		is "$D/statistics/errors" 0
		finish
	done
}

test_spi_calls_take_no_time() {
	HOST=ideal=1 exercise tt1629bx-spi ht16d35a unicorn-hat-mini
}

# At the default speeds, half a clock period is most of the time for which CSB must stay low.
test_spi_calls_take_no_time_at_full_speed() {
	sim board ideal=1
	wire ht16d35a gapless_hz=4000000
	overlay ht16d35a speed=4000000
	echo 8 >"$D/message"
	is chip/lit '*3f*'
	is chip/faults none
}

# pi5 PERCENT: a Pi 5's measured costs, scaled.
pi5() {
	HOST="write_ns=$((25 * $1 / 100)) read_ns=$((323 * $1 / 100)) write_read_ns=$((11 * $1))"
}

# point MODULE...: on the host in HOST, a driver that is bound afresh writes, and reads any keys,
# with no fault and no second try.
point() {
	CASE="$BOARD $*, $HOST"
	unbind
	sim board "$HOST"
	sim chip set "$@"
	bind
	echo 5.8 >"$D/message"
	is chip/ram 'ed *7f *'
	if find_keys "${D##*/}"; then
		# The console keeps the keys polled, so a press before the open could be missed.
		{
			sim chip press 0 0
			timeout 1 head -c 24 >event || fail "no key"
		} <"$KEYS"
		sim chip release 0 0
	fi
	is "$D/statistics/errors" 0
	is chip/faults none
}

# sweep BOARD MODULE...: costs from an eighth of a Pi 5's to four times them. The other traits
# of the host, and the modules, come round at different rates, so that many pairs of them meet.
sweep() {
	local n=0 percent link calls module
	BOARD=$1
	shift
	sim board ideal=1
	board "$BOARD"
	find_device
	for percent in 12 25 50 75 100 140 200 400; do
		for calls in 'rp1=1 posted=1' 'rp1=1 posted=0' 'rp1=0 posted=1' 'rp1=0 posted=0'; do
			case $(((n + n / 4) % 4)) in
			0) link='idle_ns=2000 wake_ns=10000' ;;
			1) link='idle_ns=32000 wake_ns=5000' ;;
			2) link='idle_ns=10000 wake_ns=2000' ;;
			3) link='wake_ns=0' ;;
			esac
			eval "module=\${$((n % $# + 1))}"
			n=$((n + 1))
			pi5 "$percent"
			HOST="$HOST $link $calls"
			point "$module"
		done
	done
}

# Without this, the sweeps might pass because the host charges nothing. A clock period is two
# waits of 1.65 us together, and two edges or three, each of which is a write and a read.
test_a_host_charges_its_costs() {
	pi5 100
	for CASE in 0 5000; do
		sim board "ideal=1 $HOST idle_ns=50 wake_ns=$CASE"
		board tm1629a
		get chip/clocks
		edge=$((1100 + CASE))
		within chip/clock_ns $((GOT * (1650 + 2 * edge))) $((GOT * (2000 + 3 * edge)))
		finish
	done
}

# No capacitors, the datasheet's, a blue module's, a black one's, and no pull-ups.
test_a_range_of_hosts_with_a_tm1637() {
	sweep tm1637-keys 'rc=100 shifter=0' 'rc=1000 shifter=0' 'rc=5800 shifter=0' \
		'rc=5800 shifter=1' 'rc=70000 shifter=0' 'rc=100000 shifter=1' 'rc=0 shifter=0'
}

# The blue and the black module, with a fifth less and a fifth more capacitance.
test_a_range_of_tm1637s_behind_a_shifter() {
	sweep tm1637-decimal 'rc=4640 shifter=1' 'rc=6960 shifter=1' 'rc=56000 shifter=1' \
		'rc=120000 shifter=1' 'rc=1200 shifter=1'
}

# No such module is known, and a Pi 5 cannot see it rise. Its first pulses are too short.
test_a_hidden_module_between_those() {
	pi5 100
	sim board "ideal=1 $HOST rp1=1 posted=1"
	wire tm1637 rc=20000 shifter=1
	overlay tm1637
	within "$D/statistics/errors" 1 4
	forget
	shows 12:34 '06 db 4f 66'
}

test_a_range_of_hosts_with_a_tm1640() {
	sweep tm1640 'rc=100 shifter=0' 'rc=5800 shifter=0' 'rc=1000 shifter=1' 'rc=5800 shifter=1' \
		'rc=20000 shifter=1' 'rc=70000 shifter=0'
}

test_a_range_of_hosts_with_a_strobe_chip() {
	sweep tt1629bx 'rc=100 shifter=0' 'rc=1000 shifter=0' 'rc=1000 shifter=1' 'rc=0 shifter=0' \
		'rc=5800 shifter=0'
}

# Without this, the tests above might pass because the clock still counts instructions.
test_the_ideal_clock_counts_only_waits() {
	for CASE in tm1629a:1700 tm1637:2000; do
		sim board ideal=1
		board "${CASE%:*}"
		get chip/clocks
		within chip/clock_ns $((GOT * ${CASE#*:})) $((GOT * ${CASE#*:} * 5 / 4))
		finish
	done
}
