# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # test-install shares its variables
# Whatever happens while config.txt is saved, it is the old one or the new one.

need strace

# at_each_call FAULT CALL...: add a line, with strace's fault in each such call in turn.
at_each_call() {
	local call n status hit=0
	for call in "${@:2}"; do
		for ((n = 1; ; n++)); do
			printf '%s\n' "${STOCK[@]}" >"$CONFIG"
			status=0
			strace -o "$SCRATCH/trace" -e "trace=$call" -e "inject=$call:$1:when=$n" \
				"$command" add --root "$DPKG_ROOT" tm1637 &>"$SCRATCH/said" || status=$?
			grep -q 'INJECTED\|killed by' "$SCRATCH/trace" || break
			hit=$((hit + 1))
			if [ $status = 0 ] || ! holds "$CONFIG" "${STOCK[@]}" >/dev/null; then
				holds "$CONFIG" "${STOCK[@]}" dtoverlay=tm1637
			fi
			[ ! -e "$CONFIG.leddisp-backup" ] || holds "$CONFIG.leddisp-backup" "${STOCK[@]}"
			[ "$1" = signal=KILL ] || [ -z "$(find . -name '*.leddisp-new')" ]
		done
		# What a killed run left behind is no obstacle to the next.
		[ $status = 0 ]
		holds "$CONFIG" "${STOCK[@]}" dtoverlay=tm1637
	done
	[ $hit -ge 8 ]
}

killed_at_any_moment() {
	installed
	at_each_call signal=KILL openat write fsync close fchmod '/^rename' '/^unlink'
}

an_error_in_any_write() {
	installed
	at_each_call error=ENOSPC write fsync '/^rename'
}

# FAT has no journal to keep these in order.
it_is_flushed_before_and_after_the_rename() {
	installed x=1
	strace -y -o "$SCRATCH/trace" -e 'trace=fsync,/^rename' "$command" add --root "$DPKG_ROOT" tm1637
	diff <(printf '%s\n' 'fsync config.txt.leddisp-new' 'fsync config.txt.leddisp-backup.leddisp-new' \
		'rename config.txt.leddisp-backup' 'fsync firmware' 'rename config.txt' 'fsync firmware') \
		<(sed -nE 's,^(fsync|rename).*/([^">]*)[">].*,\1 \2,p' "$SCRATCH/trace")
}

several_at_once() {
	local pin
	installed
	for pin in 4 5 6 12 13 16; do
		"$command" add --root "$DPKG_ROOT" "tm1637,dio=$pin,label=d$pin" &
	done
	wait
	[ "$(grep -c ^dtoverlay=tm1637 "$CONFIG")" = 6 ]
}

an_unmounted_partition() {
	unmounted
	refuses 'Is the boot partition mounted' add tm1637
	# A line that was once appended while it was not mounted has left a file there.
	echo 'PARTUUID=1-01 /boot/firmware vfat defaults 0 2' >etc/fstab
	echo dtoverlay=tm1637 >"$CONFIG"
	refuses 'is not mounted' add tm1629a
	refuses 'is not mounted' remove tm1637
}

utf16() {
	installed
	printf 'x=1\n' | iconv -t UTF-16 >"$CONFIG"
	refuses 'UTF-16' add tm1637
}

links_and_modes_stay() {
	installed
	echo x=1 >etc/real.txt
	chmod 640 etc/real.txt
	ln -sf ../../etc/real.txt "$CONFIG"
	leddisp 0 Wrote add tm1637
	[ -L "$CONFIG" ]
	holds etc/real.txt x=1 dtoverlay=tm1637
	[ "$(stat -c %a etc/real.txt)" = 640 ]

	echo x=1 >"$SCRATCH/outside.txt"
	ln -sf "$SCRATCH/outside.txt" "$CONFIG"
	refuses 'leads out of' add tm1637
	holds "$SCRATCH/outside.txt" x=1
}

check saving/killed_at_any_moment killed_at_any_moment
check saving/an_error_in_any_write an_error_in_any_write
check saving/flushed it_is_flushed_before_and_after_the_rename
check saving/several_at_once several_at_once
check saving/an_unmounted_partition an_unmounted_partition
check saving/utf16 utf16
check saving/links_and_modes links_and_modes_stay
