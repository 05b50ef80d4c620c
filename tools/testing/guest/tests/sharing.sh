# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# The command's --for and --stale.

# took COMMAND...: set TOOK to its time in tenths of a second.
took() {
	local before after
	read -r before _ </proc/uptime
	"$@"
	read -r after _ </proc/uptime
	TOOK=$(((${after%.*} - ${before%.*}) * 10 + (1${after#*.} - 1${before#*.}) / 10))
}

test_a_notice_over_the_clock() {
	board tm1637
	date -s '2026-03-04 15:06:57' >/dev/null
	leddisp clock --blink &
	sleep 1
	leddisp text --for 5 door
	is "$D/notice_ms" 3000
	for _ in 1 2 3 4; do
		sleep 1
		is chip/lit '5e 5c 5c 50 *'
	done
	leddisp view >viewed
	sleep 2
	is chip/lit '06 [6e]d 3f 07 *'
	kill $!
	wait
	leddisp text door
	leddisp view | cmp - viewed
}

test_each_command_has_it() {
	board tm1637 text=8
	date -s '2026-03-04 15:06:01' >/dev/null
	echo 48312 >sensor
	for CASE in 'clock --blink:06 ed 3f 7d' 'number 42:00 00 66 5b' \
		'temperature --sensor sensor:66 7f 63 39'; do
		# shellcheck disable=SC2086 # a command line
		leddisp ${CASE%:*} --for 1.5
		is chip/lit "${CASE#*:} *"
		# shellcheck disable=SC2086 # a command line
		took leddisp ${CASE%:*} --for 1.5 --wait
		holds "$TOOK >= 15 && $TOOK <= 17"
		is chip/lit '7f 00 *'
		is "$D/message" 8
	done
}

test_waiting_ends_with_the_notice() {
	board tm1637
	took leddisp text --wait --for 1 123456
	holds "$TOOK >= 20 && $TOOK <= 22"
	(sleep 2 && leddisp text --for 0 other) &
	took leddisp text --wait --for 0 first
	holds "$TOOK >= 19 && $TOOK <= 22"
	wait
	(sleep 2 && leddisp text --for 0 same) &
	took leddisp text --wait --for 9 same
	holds "$TOOK >= 19 && $TOOK <= 22"
	wait
	took leddisp text --wait --for 0 ''
	is "$D/notice" ''
	find_device
	(sleep 1 && unbind) &
	says 'has gone' 1 leddisp text --wait --for 9 1
}

test_lines_of_input_are_notices() {
	board tm1637 text=8
	printf '1\n2\n' >lines
	took leddisp number --for 1 --wait <lines
	holds "$TOOK >= 20 && $TOOK <= 22"
	(echo 1 && sleep 3) | leddisp text --for 2 &
	sleep 1
	kill -HUP $!
	sleep 2
	is chip/lit '7f 00 *'
}

test_a_hang_up_or_clear_ends_a_notice_without_a_time() {
	board tm1637 text=8
	(echo 1 && sleep 3) | leddisp text --for 0 &
	sleep 1
	is "$D/notice" 1
	kill -HUP $!
	sleep 1
	is chip/lit '7f 00 *'
	leddisp text --for 0 door
	leddisp clear
	is chip/lit '00 00 00 00 *'
}

test_lines_have_their_time_while_the_bus_fails() {
	allow_log 'no ACK'
	board tm1637
	printf '1\n2\n' >lines
	sim chip unplug
	took says . 1 leddisp text --for 1 --wait <lines
	holds "$TOOK >= 20"
	(echo 1 && sleep 1 && sim chip plug && sleep 3 && echo 2) | says . 1 leddisp text --for 9
	is chip/lit '5b 00 *'
}

test_two_at_once_leave_the_usual_time() {
	board tm1637 delay=100
	for seconds in 1 2 4 5; do
		leddisp number --for $seconds $seconds &
	done
	wait
	is "$D/notice_ms" 3000
}

test_stale_values_become_dashes() {
	board tm1637
	rm -f pipe
	mkfifo pipe
	leddisp number --stale 2.5 <pipe 2>/dev/null &
	exec 3>pipe
	sleep 3
	is "$D/message" ----
	echo 1 >&3
	for _ in 1 2 3 4 5 6 7; do
		usleep 300000
		echo nonsense >&3
		is "$D/message" '   1'
	done
	usleep 600000
	is "$D/message" ----
	find_device
	unbind
	bind
	sleep 2
	is "$D/message" ----
	echo 2 >&3
	exec 3>&-
	sleep 2
	is "$D/message" '   2'
	wait $! || true
	is "$D/message" ----
}

test_stale_on_a_matrix_and_when_stopped() {
	board tm1640-8x8
	echo 50 | leddisp bar --stale 1
	is "$D/message" --
	(echo 1 && sleep 2) | leddisp text --stale 9 &
	sleep 1
	kill $!
	wait
	is "$D/message" ''
}

test_wrong_options_change_nothing() {
	board tm1637 text=8
	for CASE in 'text --for soon 1' 'number --wait 1' 'clock --wait' 'text --stale 0' \
		'text --stale 1 1' 'number --stale 1 --for 1' 'bar --for 1 1'; do
		# shellcheck disable=SC2086 # a command line
		echo 2 | says '^leddisp: ' 2 leddisp $CASE
	done
	says 'does not fit' 1 leddisp number --for 1 12345
	is chip/lit '7f 00 *'
}
