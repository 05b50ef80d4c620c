# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# Load on two CPUs. UPDATES and CYCLES are totals, which each test takes its share of.
# The bit-banged buses get few updates, as each costs a debug kernel far more.

test_updates_on_every_bus() {
	for CASE in tm1637-keys:3 tm1638-ledkey:5 tt1629bx-spi:60 ht16d35b:7 tm1650:3 unicorn-hat-mini:25; do
		count=$((UPDATES * ${CASE#*:} / 100))
		board "${CASE%:*}"
		same "$(soak updates "${CASE%:*}" $count "$SEED")" "$count updates"
		is "$D/statistics/errors" 0
		finish
	done
}

# An open framebuffer pins the core, so that is reloaded only when it can be.
reload_modules() {
	# shellcheck disable=SC2086 # a list
	rmmod $DRIVERS leddisp-titan leddisp-ht16d35
	rmmod leddisp 2>/dev/null || true
	# shellcheck disable=SC2086 # a list
	modprobe -a $DRIVERS
}

cycles() {
	board "$1"
	find_device
	rm -f progress
	mkfifo progress
	soak abuse "$SEED" >progress &
	abuser=$!
	exec 3<progress
	same "$(head -n 1 <&3)" begun
	for cycle in $(seq $((CYCLES / 5))); do
		[ -e "$D/message" ] || fail "the display did not come back"
		usleep 30000
		unbind "${2:-$DEVICE}"
		bind "${2:-$DEVICE}"
		case $((cycle % 20)) in
		1) reload_modules ;;
		2)
			sim unload
			overlay "$1"
			;;
		esac
	done
	[ -e "$D/message" ] || fail "the display did not come back"
	kill $abuser
	wait $abuser
	same "$(cat <&3)" ended

	unbind
	bind
	echo 1 >"$D/message"
	is chip/state 'on *'
}

test_cycles_on_every_bus() {
	for CASE in tm1637-keys tm1638-ledkey tt1629bx-spi ht16d35b tm1650; do
		cycles $CASE
		finish
	done
}

# Taking the companion away takes the display with it.
test_cycles_on_two_chips() {
	cycles unicorn-hat-mini spi0.1
}

# A writer that never pauses meets the moment between a trigger's removal and its file's.
test_triggers_during_unbind() {
	board tm1629a
	find_device
	while [ -e "$SIM/chip" ] && [ ! -e stop ]; do
		echo timer >"$D/trigger" || true
	done 2>/dev/null &
	for _ in $(seq 8); do
		usleep 50000
		unbind
		bind
	done
	touch stop
	wait $!
	rm stop
	is "$D/status" ok
}
