# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# LINEDISP=kernel against the default build. Both get the same writes.

MODULES='leddisp leddisp-titan leddisp-titan-2wire leddisp-titan-gpio'

# with_adapter COMMAND...: its output goes to the file "kernel".
with_adapter() {
	# shellcheck disable=SC2086 # a list
	rmmod $DRIVERS leddisp-titan leddisp-ht16d35 leddisp
	for module in $MODULES; do
		insmod "/linedisp/$module.ko"
	done
	("$@" && finish) >kernel || echo failed >>kernel
	sim clear
	rmmod leddisp-titan-gpio leddisp-titan-2wire leddisp-titan leddisp
	# shellcheck disable=SC2086 # a list
	modprobe -a $DRIVERS
}

observe() {
	settle
	get chip/lit
	echo "$GOT $(cat "$D/message")"
}

agreed() {
	board "$1" font=linedisp
	echo 2000 >"$D/scroll_step_ms"
	cat "$D/num_chars" "$D/scroll_step_ms"
	md5sum "$D"/map_seg*
	for text in 0123456789ABCDEF abcdefghijklmnop 'qrstuvwxyz -_=+/' 'GHIJKLMNOPQRSTUV' \
		'WXYZ!"#$%&()*;<>'; do
		echo "$text" | cut -c"1-$(cat "$D/num_chars")" >"$D/message"
		observe
	done

	echo 'longer than sixteen' >"$D/message"
	sleep 1
	for _ in 1 2 3 4; do
		observe
		sleep 2
	done
	echo 0 >"$D/scroll_step_ms"
	observe

	printf short | put "$D"/map_seg*
	echo -1 | put "$D/scroll_step_ms"
	tr '\077' '\001' <"$(echo "$D"/map_seg*)" | put "$D"/map_seg*
	printf '%0*d\n' "$(cat "$D/num_chars")" 0 >"$D/message"
	observe
}

test_both_front_ends_agree() {
	for CASE in tm1640 tm1629a-14seg; do
		agreed $CASE >ours
		finish
		with_adapter agreed $CASE
		holds "$(wc -l <ours) == 17"
		diff ours kernel
	done
}

listed() {
	board tm1637-decimal
	cut -c1-5 "$D/message"
	echo 0 >"$D/scroll_step_ms"
	for text in 1.23 1:23 12 '1°C' '123\r' ''; do
		printf '%b\n' "$text" >"$D/message"
		observe | tr -d '\r'
	done
	printf '1\0002' | put "$D/message"
	printf '%03000d' 0 | put "$D/message"
}

# These are rows of the table in Documentation/linedisp.md.
test_the_listed_differences() {
	listed >ours
	finish
	with_adapter listed
	case $(uname -r) in
	6.9.* | 6.1[0-8].*) repeated='06 5b' ;;
	*) repeated='00 00' ;;
	esac
	diff - ours <<-END

		86 5b 4f 00 00 00 1.23
		86 5b 4f 00 00 00 1:23
		06 5b 00 00 00 00 12
		06 63 39 00 00 00 1°C
		06 5b 4f 00 00 00 123
		00 00 00 00 00 00 $(true)
		EILSEQ
		EMSGSIZE
	END
	diff - kernel <<-END
		Linux
		06 10 5b 4f 00 00 1.23
		06 48 5b 4f 00 00 1:23
		06 5b $repeated 00 00 12
		06 00 00 39 00 00 1°C
		06 5b 4f 00 00 00 123
		00 00 00 00 00 00 (null)
		ok
		ok
	END
}
