# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Running the guest's tests, and counting their results.

SUITE_LOG=$SCRATCH/suite.log

# The logs of the guests that have been started and not yet counted.
GUEST_LOGS=()

# show_results PIDFILE <LOG: each result, with the CPU time that QEMU took since the one before.
show_results() {
	local line pid stat ticks before=0 hz
	hz=$(getconf CLK_TCK)
	while IFS= read -r line; do
		case $line in
		'ok '* | 'not ok '*)
			if { read -r pid <"$1" && read -ra stat <"/proc/$pid/stat"; } 2>/dev/null; then
				ticks=$((stat[13] + stat[14] - before))
				before=$((before + ticks))
				line+=" # $((ticks / hz)).$((ticks * 10 / hz % 10)) s"
			fi
			echo "$line"
			;;
		'# '*) echo "$line" ;;
		esac
	done
}

# run_guest LOG KERNEL ROOT JOB SECONDS QEMU_ARG...: show results as they come.
run_guest() {
	local log=$1
	shift
	LOGLEVEL=${LOGLEVEL:-3} boot "$@" -pidfile "$log-pid" </dev/null 2>&1 | sed -u 's/\r$//' |
		tee "$log" | show_results "$log-pid" || true
}

await_core() {
	while [ "$(jobs -pr | wc -l)" -ge "$JOBS" ]; do
		wait -n || true
	done
}

# start_guest LOG ARG...: run_guest in the background, once a core is free.
start_guest() {
	await_core
	GUEST_LOGS+=("$1")
	run_guest "$@" &
}

# collect: wait for the guests that were started, and count their results.
collect() {
	local log
	wait
	for log in "${GUEST_LOGS[@]}"; do
		tally "$log"
	done
	GUEST_LOGS=()
}

# guest_is_well LOG: it finished and powered off, and its kernel reported nothing on the way.
guest_is_well() {
	grep -qx 'guest finished' "$1" && grep -q 'reboot: Power down' "$1" &&
		! grep -qE '^\[[ 0-9.]*\] (Kernel panic|(rcu: )?(WARNING|BUG|UBSAN|INFO):)' "$1"
}

# tally LOG: count a guest's results. One that stopped early or badly, or never ran, is a failure.
tally() {
	touch "$1"
	PASSED=$((PASSED + $(grep -c '^ok ' "$1" || true)))
	FAILED=$((FAILED + $(grep -c '^not ok ' "$1" || true)))
	if ! guest_is_well "$1"; then
		tail -n 100 "$1" | awk '{ print "# " $0 }'
		echo "not ok the guest crashed or hung"
		FAILED=$((FAILED + 1))
	fi
}

# tests_in DIRECTORY PATTERN: print the guest's tests there that match, or fail.
tests_in() {
	(cd "$TESTING/guest/$1" && grep -o '^test_[a-z0-9_]*' ./*.sh /dev/null) |
		sed 's,^\./,,; s,\.sh:test_,/,' | grep -E -e "$2"
}

# shards_for ROOT PATTERN: a guest to each core, but none for fewer tests than its boot is worth.
shards_for() {
	local count
	count=$({
		tests_in tests .
		find "$1" -name '*-test.ko' | sed 's,.*/leddisp-\(.*\)-test.ko,kunit/\1,'
	} | grep -vE -e "${EXCEPT:-^$}" | grep -cE -e "$2" || true)
	printf '%s\n' $(((count + 5) / 6)) "$JOBS" 4 | sort -n | sed -n 1p
}

# start_suite KERNEL ROOT PATTERN [THEN]: share the matching tests among some guests, each of
# which runs the command THEN last. Their logs are SUITE_LOG.0 and so on. The tests that
# match EXCEPT are left out.
start_suite() {
	local kernel=$1 root=$2 pattern=$3 then=${4:-true} shards shard
	shards=$(shards_for "$root" "$pattern")
	rm -f "$SUITE_LOG".?
	for ((shard = 0; shard < shards; shard++)); do
		start_guest "$SUITE_LOG.$shard" "$kernel" "$root" \
			"EXCEPT='${EXCEPT:-}' run-tests ${pattern@Q} $shard $shards; $then" \
			"${SUITE_SECONDS:-3600}" "${EXACT_TIME[@]}"
	done
}

# finish_suite: collect, and join the suite's logs in SUITE_LOG.
finish_suite() {
	collect
	find "$SCRATCH" -maxdepth 1 -path "$SUITE_LOG.?" -print0 | sort -z | xargs -0r cat >"$SUITE_LOG"
}

run_suite() {
	start_suite "$@"
	finish_suite
}

# start_on_pis KERNEL ROOT PATTERN PI...: the tests for a Pi's own drivers, a guest for each Pi.
start_on_pis() {
	local pi
	tests_in pi "$3" >/dev/null || return 0
	for pi in "${@:4}"; do
		PI=$pi start_guest "$SCRATCH/$pi.log" "$1" "$2" \
			"TESTS=/guest/pi run-tests ${3@Q} 0 1" "${SUITE_SECONDS:-3600}" "${EXACT_TIME[@]}"
	done
}

# boot_overlays ROOT FILE: set BOOT_OVERLAYS from the file's lines "# dtoverlay=...".
boot_overlays() {
	local words file
	BOOT_OVERLAYS=()
	while IFS=, read -ra words; do
		file=$(mktemp -p "$SCRATCH")
		dtparam "$1/overlays/${words[0]}.dtbo" "$file" "${words[@]:1}"
		BOOT_OVERLAYS+=("$file")
	done < <(sed -n 's/^# dtoverlay=//p' "$2")
}

# start_file KERNEL ROOT DIRECTORY/FILE PATTERN QEMU_ARG...: a guest for one file of tests,
# whose overlays are applied at boot.
start_file() {
	# shellcheck disable=SC2034 # for boot
	local BOOT_OVERLAYS
	boot_overlays "$2" "$TESTING/guest/$3.sh"
	start_guest "$(mktemp -p "$SCRATCH")" "$1" "$2" \
		"TESTS=/guest/${3%/*} FILE=${3#*/} run-tests ${4@Q} 0 1" 1500 "${EXACT_TIME[@]}" "${@:5}"
}

# start_system DIRECTORY PATTERN PACKAGE...: tests on Debian's own kernel, with those
# packages. It takes overlays only at boot.
start_system() {
	local kernel root file files EXTRA_USERLAND
	mapfile -t files < <(tests_in "$1" "$2" | sed 's,/.*,,' | uniq)
	[ "${#files[@]}" != 0 ] || return 0
	await_core
	kernel=$(kernel stock)
	root=$(stage_tests "$kernel" "")
	# shellcheck disable=SC2034 # for boot
	EXTRA_USERLAND=("$(debian_programs "${@:3}")")
	for file in "${files[@]}"; do
		start_file "$kernel" "$root" "$1/$file" "$2" -m 3072 \
			-global virtio-mmio.force-legacy=false -device virtio-gpu-device
	done
}

run_system() {
	start_system "$@"
	collect
}

# start_load KERNEL ROOT PATTERN UPDATES CYCLES: the load tests, on two real threads. They run
# in real time, so the other guests give way to them.
start_load() {
	NICENESS=0 start_guest "$SCRATCH/load.log" "$1" "$2" \
		"TESTS=/guest/load SEED=${SEED:-1} UPDATES=$4 CYCLES=$5 run-tests ${3@Q} 0 1" \
		$((1500 + $4 / 10 + 7 * $5)) -smp 2
}

# stage_tests KERNEL NAME MAKE_ARG...: print a guest's root, ready for run_suite.
# ADAPTER=no saves the second build, which only the linedisp tests need.
stage_tests() {
	local kernel=$1 root modules adapter
	root=$(mktemp -d -p "$SCRATCH")
	modules=$(build_modules "$@")
	stage "$kernel" "$modules" "$root"
	cp -r "$TOP/README.md" "$TOP/Documentation" "$root/guest"
	markdown_code c "$TOP/Documentation/matrix.md" |
		aarch64-linux-gnu-gcc -Wall -Wextra -Werror -x c -o "$root/usr/bin/example" -

	if [ "${ADAPTER:-}" != no ] && grep -qx CONFIG_LINEDISP=y "$kernel/build/.config"; then
		adapter=$(build_modules "$kernel" "$2-linedisp" "${@:3}" LINEDISP=kernel \
			LEDDISP_SIMULATORS=)
		mkdir "$root/linedisp"
		cp "$adapter"/drivers/*/*.ko "$root/linedisp"
	fi
	echo "$root"
}

# decoded NAME DECODER ANNOTATION: sigrok must read from a trace what the driver sent.
decoded() {
	extract "$SUITE_LOG" "$1.vcd" >"$SCRATCH/trace.vcd"
	extract "$SUITE_LOG" "$1.bytes" >"$SCRATCH/sent"
	[ -s "$SCRATCH/sent" ]
	sigrok-cli -I vcd:compress=1000 -i "$SCRATCH/trace.vcd" -P "$2" -A "$3" |
		sed -n 's/.*: \([0-9A-F][0-9A-F]\)$/\L\1/p' | xargs | diff "$SCRATCH/sent" -
}

# A fall of DIO while CLK is high starts a transaction on I2C, as on a TM1637. Decoders that
# serve both of Titan's buses would take it for that.
looks_like_no_start() {
	extract "$SUITE_LOG" gpio.vcd >"$SCRATCH/trace.vcd"
	sigrok-cli -I vcd:compress=1000 -i "$SCRATCH/trace.vcd" -P i2c:scl=gpio27:sda=gpio17 \
		-A i2c=start >"$SCRATCH/starts"
	diff /dev/null "$SCRATCH/starts"
}

# Guest tests that recorded a trace are finished here.
check_traces() {
	local spi=spi:bitorder=lsb-first
	grep -q '^@@ .*\.vcd$' "$SUITE_LOG" || return 0
	need sigrok-cli
	! grep -qx '@@ gpio.vcd' "$SUITE_LOG" || check sigrok/strobe_on_gpio \
		decoded gpio "$spi:cpol=1:cpha=1:clk=gpio27:mosi=gpio17:cs=gpio22" spi=mosi-data
	! grep -qx '@@ gpio.vcd' "$SUITE_LOG" || check sigrok/strobe_is_not_two_wire looks_like_no_start
	! grep -qx '@@ spi.vcd' "$SUITE_LOG" || check sigrok/strobe_on_spi \
		decoded spi "$spi:clk=gpio11:mosi=gpio10:cs=gpio8" spi=mosi-data
	! grep -qx '@@ i2c.vcd' "$SUITE_LOG" || check sigrok/ht16d35_on_i2c \
		decoded i2c i2c:scl=gpio3:sda=gpio2 i2c=address-write:data-write
}

# markdown_code LANGUAGE FILE: the code blocks of that language.
markdown_code() {
	sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p}" "$2"
}
