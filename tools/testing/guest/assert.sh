# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# What tests are written with. A test stops at its first failing command.
# Starting a process is slow under KASAN, so the common checks use builtins.

fail() {
	echo "FAILED${CASE:+ ($CASE)}: $*" >&2
	exit 1
}

same() {
	[ "$1" = "$2" ] || fail "got '$1', want '$2'"
}

# holds EXPRESSION: an arithmetic comparison.
holds() {
	[ $(($1)) != 0 ] || fail "not true: $1"
}

# get FILE: set GOT to a file's first line. NAME/FILE is a simulated chip's.
get() {
	local file=$1
	[ "${file#/}" != "$file" ] || file=$SIM/$file
	[ -e "$file" ] || fail "no $file"
	IFS= read -r GOT <"$file" || fail "cannot read $file"
}

# is FILE PATTERN: the file's first line matches a shell pattern.
is() {
	get "$1"
	# shellcheck disable=SC2254 # a pattern
	case $GOT in
	$2) ;;
	*) fail "$1 is '$GOT', want '$2'" ;;
	esac
}

# within FILE LOW HIGH
within() {
	get "$1"
	[ $((GOT >= $2 && GOT <= $3)) = 1 ] || fail "$1 is $GOT, want $2 to $3"
}

# has FILE REGEX
has() {
	grep -qE -e "$2" "$1" || fail "no '$2' in: $(cat "$1")"
}

absent() {
	[ ! -e "$1" ] || fail "$1 exists"
}

# What every chip lights.
picture() {
	cat "$SIM"/*/lit
}

# Brightness and icons reach the chip from a work item.
settle() {
	usleep 60000
}

# set_to FILE VALUE: write one of the display's files, and wait for the effect.
set_to() {
	echo "$2" >"$D/$1"
	settle
}

# shows TEXT BYTES: the chip's RAM starts with these bytes, and the rest are zero.
shows() {
	local rest
	printf '%b\n' "$1" >"$D/message" || fail "cannot write '$1'"
	get chip/ram
	rest=${GOT#"$2"}
	case $rest in
	"$GOT" | *[1-9a-f]*) fail "'$1' gave $GOT, want $2" ;;
	esac
}

# refused ERRNO FILE BYTES: one write of the bytes (printf's %b) fails thus.
refused() {
	local result
	printf '%b' "$3" >/tmp/refused.in
	put "$D/$2" </tmp/refused.in >/tmp/refused.out
	read -r result </tmp/refused.out
	same "$2: $result" "$2: $1"
}

# says REGEX STATUS COMMAND...
says() {
	local regex=$1 want=$2 status=0
	shift 2
	"$@" >out 2>&1 || status=$?
	has out "$regex"
	same "$*: $status" "$*: $want"
}

# art BOARD: the picture with # for a lit pixel, its rows joined by slashes.
art() {
	view "$1" -r | sed 's/000000 \?/./g; s/[0-9a-f]\{6\} \?/#/g' | tr '\n' /
}

# custom: load an overlay whose source, less its header, is on standard input.
custom() {
	echo '/dts-v1/; /plugin/; /include/ "/proc/self/fd/0"' >/tmp/custom.dts
	dtc -q -o /tmp/custom.dtbo /tmp/custom.dts
	sim load /tmp/custom.dtbo
}

# listen [NAME]: record the events of a display's keys.
listen() {
	find_keys "${1:-${D##*/}}" || fail "no input device"
	: >/tmp/events
	events "$KEYS" >>/tmp/events &
	# shellcheck disable=SC2034 # for the runner's usleep
	LISTENING=yes LISTENER=$!
	until [ -s /tmp/events ]; do usleep 20000; done
	: >/tmp/events
}

# heard EVENTS: since the last call. "+59/0" is a press of code 59 with scan code 0.
heard() {
	local events
	usleep 100000
	read -r events </tmp/events || true
	: >/tmp/events
	same "$events" "$1"
}

# The work items that ran in two seconds.
wake_ups() {
	echo workqueue:workqueue_execute_start >/sys/kernel/tracing/set_event
	echo >/sys/kernel/tracing/trace
	sleep 2
	echo >/sys/kernel/tracing/set_event
	grep -c leddisp /sys/kernel/tracing/trace || true
}

# What the SPI and I2C cores log of a failed transfer.
# shellcheck disable=SC2034 # for the tests
BUS_CORE_ERRORS='NAK bailout|SPI transfer failed|failed to transfer one message|noqueue transfer failed'

# Kernel messages of level warning or worse fail a test, unless it allows them.
allow_log() {
	echo "$1" >>/tmp/allowed
}

# logged COUNT REGEX
logged() {
	allow_log "$2"
	dmesg >/tmp/logged
	[ "$(grep -cE -e "$2" /tmp/logged)" = "$1" ] || fail "want $1 of '$2' in: $(tail -n 20 /tmp/logged)"
}

# probe_fails REGEX: one message gave the cause, and there is no display.
probe_fails() {
	logged 1 "$1"
	allow_log 'probe .*failed with error'
	absent "$D"
	check_log || fail "other messages"
}

check_log() {
	local status=0
	# The kernel says this of any overlay that switches a bus on at run time.
	allow_log 'memory leak will occur if overlay removed'
	# And this whenever the host keeps QEMU waiting.
	allow_log 'hrtimer: interrupt took'
	# The Pi's SPI driver says this because its DMA is not modelled.
	allow_log 'no tx-dma configuration'
	# Anything below a warning.
	allow_log '^<[5-7]>'
	dmesg -cr >/tmp/log
	if [ -s /tmp/log ]; then
		grep -E -B 12 -A 50 '] (WARNING|BUG|UBSAN|INFO):' /tmp/log ||
			grep -vEf /tmp/allowed /tmp/log && status=1
	fi
	: >/tmp/allowed
	return $status
}

# forget: discard what the chips have recorded, faults included.
forget() {
	local chip
	for chip in "$SIM"/*/faults; do
		chip=${chip%/faults}
		[ ! -d "$chip" ] || sim "${chip##*/}" forget
	done
}

no_faults() {
	local file
	for file in "$SIM"/*/faults; do
		[ ! -e "$file" ] || is "$file" none
	done
}

# finish: no chip saw a rule broken, not even while its driver left. Clears the board.
finish() {
	no_faults
	[ -z "$LISTENING" ] || killall -q events chatter || true
	LISTENING=
	wait
	# shellcheck disable=SC2086,SC2153 # a list, from board.sh
	[ -z "$OVERLAYS_AT_BOOT" ] || rmmod $DRIVERS
	while sim unload 2>/dev/null; do :; done
	no_faults
	sim clear
}

# unbind and bind act on the device that find_device noted.
find_device() {
	local here="$PWD"
	cd -P "$D/device" || fail "no $D/device"
	DEVICE=${PWD##*/}
	cd -P driver || fail "$DEVICE has no driver"
	DRIVER=$PWD
	cd "$here" || exit
}

unbind() {
	echo "${1:-$DEVICE}" >"$DRIVER/unbind"
}

bind() {
	echo "${1:-$DEVICE}" >"$DRIVER/bind"
}

# suspend SECONDS: to idle, until the clock's alarm.
suspend_for() {
	echo "+$1" >/sys/class/rtc/rtc0/wakealarm
	echo freeze >/sys/power/state
}

as_nobody() {
	echo 'nobody:x:65534:65534::/:/bin/sh' >/etc/passwd
	echo 'nogroup:x:65534:' >/etc/group
	su nobody -c "$*"
}
