# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Running the guest's tests, and counting their results.

# run_guest LOG KERNEL ROOT JOB SECONDS QEMU_ARG...: show results as they come.
run_guest() {
	local log=$1
	shift
	LOGLEVEL=${LOGLEVEL:-3} boot "$@" </dev/null 2>&1 | sed -u 's/\r$//' | tee "$log" |
		grep --line-buffered -E '^(ok|not ok|#) ' || true
}

# tally LOG: count a guest's results. One that stopped early is a failure.
tally() {
	PASSED=$((PASSED + $(grep -c '^ok ' "$1" || true)))
	FAILED=$((FAILED + $(grep -c '^not ok ' "$1" || true)))
	if ! grep -qx 'guest finished' "$1"; then
		tail -n 70 "$1" | sed 's/^/# /'
		echo "not ok the guest crashed or hung"
		FAILED=$((FAILED + 1))
	fi
}

# run_suite KERNEL ROOT PATTERN [THEN]: run the matching tests, a guest to each core.
# Each guest runs the command THEN last. The logs are left in SUITE_LOG.
run_suite() {
	local kernel=$1 root=$2 pattern=$3 then=${4:-true} shards=$((JOBS < 4 ? JOBS : 4)) shard
	SUITE_LOG=$SCRATCH/suite.log
	for ((shard = 0; shard < shards; shard++)); do
		run_guest "$SUITE_LOG.$shard" "$kernel" "$root" \
			"run-tests ${pattern@Q} $shard $shards; $then" "${SUITE_SECONDS:-3600}" \
			"${EXACT_TIME[@]}" &
	done
	wait
	: >"$SUITE_LOG"
	for ((shard = 0; shard < shards; shard++)); do
		tally "$SUITE_LOG.$shard"
		cat "$SUITE_LOG.$shard" >>"$SUITE_LOG"
	done
}

# tests_in DIRECTORY PATTERN: print the guest's tests there that match, or fail.
tests_in() {
	(cd "$TESTING/guest/$1" && grep -o '^test_[a-z0-9_]*' ./*.sh /dev/null) |
		sed 's,^\./,,; s,\.sh:test_,/,' | grep -E -e "$2"
}

# run_on_pis KERNEL ROOT PATTERN: the tests for a Pi's own drivers, a guest for each Pi.
run_on_pis() {
	local pi
	for pi in pi3 pi4 pi5; do
		PI=$pi run_guest "$SCRATCH/$pi.log" "$1" "$2" "TESTS=/guest/pi run-tests ${3@Q} 0 1" \
			"${SUITE_SECONDS:-3600}" "${EXACT_TIME[@]}" &
	done
	wait
	for pi in pi3 pi4 pi5; do
		tally "$SCRATCH/$pi.log"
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

# run_system DIRECTORY PATTERN PACKAGE...: tests on Debian's own kernel, with those
# packages. It takes overlays only at boot, so each file of tests gets a guest.
run_system() {
	local kernel root file files
	mapfile -t files < <(tests_in "$1" "$2" | sed 's,/.*,,' | uniq)
	[ "${#files[@]}" != 0 ] || return 0
	kernel=$(kernel stock)
	root=$(stage_tests "$kernel" "")
	EXTRA_USERLAND=("$(debian_programs "${@:3}")")
	for file in "${files[@]}"; do
		boot_overlays "$root" "$TESTING/guest/$1/$file.sh"
		run_guest "$SCRATCH/$file.log" "$kernel" "$root" \
			"TESTS=/guest/$1 FILE=$file run-tests ${2@Q} 0 1" 1500 "${EXACT_TIME[@]}" -m 3072 \
			-global virtio-mmio.force-legacy=false -device virtio-gpu-device &
		[ "$(jobs -r | wc -l)" -lt "$JOBS" ] || wait -n
	done
	wait
	for file in "${files[@]}"; do
		tally "$SCRATCH/$file.log"
	done
	# shellcheck disable=SC2034 # for boot
	EXTRA_USERLAND=() BOOT_OVERLAYS=()
}

# run_load KERNEL ROOT PATTERN UPDATES CYCLES: the load tests, on two real threads.
run_load() {
	run_guest "$SCRATCH/load.log" "$1" "$2" \
		"TESTS=/guest/load SEED=${SEED:-1} UPDATES=$4 CYCLES=$5 run-tests ${3@Q} 0 1" \
		$((600 + $4 / 10 + 5 * $5)) -smp 2
	tally "$SCRATCH/load.log"
}

# stage_tests KERNEL NAME MAKE_ARG...: print a guest's root, ready for run_suite.
stage_tests() {
	local kernel=$1 root modules adapter
	root=$(mktemp -d -p "$SCRATCH")
	modules=$(build_modules "$@")
	stage "$kernel" "$modules" "$root"
	cp -r "$TOP/README.md" "$TOP/Documentation" "$root/guest"
	markdown_code c "$TOP/Documentation/matrix.md" |
		aarch64-linux-gnu-gcc -Wall -Wextra -Werror -x c -o "$root/usr/bin/example" -

	if grep -qx CONFIG_LINEDISP=y "$kernel/build/.config"; then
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

# Guest tests that recorded a trace are finished here.
check_traces() {
	local spi=spi:bitorder=lsb-first
	grep -q '^@@ .*\.vcd$' "$SUITE_LOG" || return 0
	need sigrok-cli
	! grep -qx '@@ gpio.vcd' "$SUITE_LOG" || check sigrok/strobe_on_gpio \
		decoded gpio "$spi:cpol=1:cpha=1:clk=gpio27:mosi=gpio17:cs=gpio22" spi=mosi-data
	! grep -qx '@@ spi.vcd' "$SUITE_LOG" || check sigrok/strobe_on_spi \
		decoded spi "$spi:clk=gpio11:mosi=gpio10:cs=gpio8" spi=mosi-data
	! grep -qx '@@ i2c.vcd' "$SUITE_LOG" || check sigrok/ht16d35_on_i2c \
		decoded i2c i2c:scl=gpio3:sda=gpio2 i2c=address-write:data-write
}

# markdown_code LANGUAGE FILE: the code blocks of that language.
markdown_code() {
	sed -n "/^\`\`\`$1\$/,/^\`\`\`\$/{/^\`\`\`/!p}" "$2"
}
