# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# leddisp add and remove on the running system. The questions are answered through a terminal,
# by an owner who looks at the simulated module.

CONFIG=/boot/firmware/config.txt

# partition [SIZE]: a boot partition with our overlays, on a system that has dtoverlay.
partition() {
	PATH=/guest/mock:$PATH
	mkdir -p /boot/firmware /dev/pts
	mountpoint -q /dev/pts || mount -t devpts none /dev/pts
	mount -t tmpfs -o "size=${1:-2m}" none /boot/firmware
	trap 'umount /boot/firmware; rm -f /etc/fstab /tmp/dtoverlays' EXIT
	echo '/dev/mmcblk0p1 /boot/firmware vfat defaults 0 2' >/etc/fstab
	cp -r /overlays /boot/firmware
	echo '# stock' >$CONFIG
}

# saved LINE...: config.txt has these, and no other overlay.
saved() {
	same "$(sed -n 's/^dtoverlay=//p' $CONFIG | xargs)" "$*"
}

# Load config.txt's one line as the firmware would, with nothing else loaded.
reboot() {
	while sim unload 2>/dev/null; do :; done
	rm -f /tmp/dtoverlays
	# shellcheck disable=SC2046 # an overlay and its parameters
	overlay $(sed -n 's/^dtoverlay=//p' $CONFIG | tr , ' ')
}

# The module's digits are on GRIDS from the left, or from the right if it is TURNED over.
# Set READ to what its owner reads, with ? for a shape that is no character.
read_digits() {
	local grid p
	READ=
	get chip/lit
	# shellcheck disable=SC2086 # a mask for each grid
	set -- $GOT
	for grid in $GRIDS; do
		eval "p=\$((0x\${$((grid + 1))} & 127))"
		[ -z "$TURNED" ] || p=$((p & 64 | (p & 7) << 3 | p >> 3 & 7))
		case $(printf %02x "$p") in
		06) p=1 ;; 5b) p=2 ;; 4f) p=3 ;; 66) p=4 ;; 6d) p=5 ;; 7d) p=6 ;; 07) p=7 ;; 7f) p=8 ;;
		00) p='' ;; *) p='?' ;;
		esac
		[ -z "$TURNED" ] && READ=$READ$p || READ=$p$READ
	done
}

# Which of the eight poses the F on a matrix has, by where its heavy corner and its bar are.
# The module is seen as SEEN_AS says: the awk expressions of a pixel's x and y.
read_pose() {
	art "$BOARD" | tr / '\n' | awk "{ for (x = 0; x < length; x++) if (substr(\$0, x + 1, 1) == \"#\") {
			y = NR - 1; u = ${SEEN_AS% *}; v = ${SEEN_AS#* }; lit[u, v] = 1
			if (!n++) { l = r = u; t = b = v }
			if (u < l) l = u; if (u > r) r = u; if (v < t) t = v; if (v > b) b = v } }
		END { for (v = t; v <= b; v++) { left += lit[l, v]; right += lit[r, v] }
			for (u = l; u <= r; u++) { top += lit[u, t]; bottom += lit[u, b] }
			if (b - t > r - l) print (left > right ? (top > bottom ? 1 : 5) : (top > bottom ? 7 : 3))
			else print (top > bottom ? (right > left ? 2 : 6) : (right > left ? 8 : 4)) }"
}

# A mark in the SAMPLE must be one that the module has: MARKS is 1 for a colon, and 2 for dots.
looks_right() {
	[ -n "$GRIDS" ] || return 0
	read_digits
	case $MARKS:$SAMPLE in
	1:*.* | 2:*:* | 3:*[.:]* | :*[.:]*) false ;;
	*) [ "$READ" = "$(echo "$SAMPLE" | tr -cd 0-9)" ] ;;
	esac
}

answer() {
	case $1 in
	*'Which module is it?'*) echo "$MODULE" ;;
	*'set up again?'*) echo y ;;
	*'Is it ready?'*) echo "$PINS" && PINS= ;;
	*'from left to right?'*)
		[ -z "$INTRUDER" ] || $INTRUDER
		INTRUDER=
		read_digits
		case $READ in *'?'*) echo "${GARBLED:-u}" ;; *) echo "$READ" ;; esac
		;;
	*'3 for nothing?'*) is chip/lit '80 80 80 80 *' && echo "${MARKS_WORD:-$MARKS}" ;;
	*'does it look like?'*) read_pose ;;
	*'for the full end?'*) is chip/lit '03 *' && echo 2 ;;
	*'Try again?'*) [ -n "$MEND" ] && $MEND && MEND='' && echo y || echo n ;;
	*'should now show 1'*) SAMPLE=${1##* } ;;
	*'Does it?'*) looks_right && echo "${AGREES:-y}" || echo n ;;
	*'Save it'*) printf '%b' "${SAVES:-y\\n}" ;;
	esac
}

# converse STATUS: run leddisp add on a terminal, and keep what it showed in "screen".
converse() {
	local line lines=0 status=0
	rm -f keys screen status
	mkfifo keys
	# shellcheck disable=SC2094 # a pipe
	{
		pty --wait-for-prompt leddisp add <keys || status=$?
		echo $status >status
	} | while IFS= read -r line; do
		echo "$line" >>screen
		lines=$((lines + 1))
		[ $lines -lt 500 ] || break
		answer "$line"
	done >keys
	[ "$(cat status)" = "$1" ] || fail "status $(cat status) after: $(cat screen)"
	# Each question, from the line after the last prompt down to its own, fits on 80 x 24.
	tr -d '\r' <screen | awk 'length > 80 || ++lines > 24 { print; bad = 1 } /^> / { lines = 0 }
		END { exit bad }' || fail "it does not fit on the screen: $(cat screen)"
}

# guided CHIP LINE: the owner ends up with that line, and reads the digits in order, now and later.
guided() {
	partition
	wire "$1"
	converse 0
	saved "$2"
	TEXT=$(echo 12345678 | cut -c "1-$(echo "$GRIDS" | wc -w)")
	for _ in now later; do
		leddisp text "$TEXT"
		read_digits
		same "$READ" "$TEXT"
		reboot
	done
}

test_a_clock_module() {
	MODULE=1 GRIDS='0 1 2 3' MARKS=1
	guided tm1637 tm1637
	has screen 'should now show 12:34'
	has screen 'Do not connect VCC to 5 V'
}

test_a_module_with_dots() {
	MODULE=1 GRIDS='0 1 2 3' MARKS=2 MARKS_WORD=Dots
	guided tm1637 tm1637-decimal
}

test_a_module_with_neither() {
	MODULE=1 GRIDS='0 1 2 3' MARKS=3
	guided tm1637 tm1637
}

test_another_program_writes_meanwhile() {
	MODULE=1 GRIDS='0 1 2 3' MARKS=1 INTRUDER='leddisp text 12:43' MEND=true
	guided tm1637 tm1637
	has screen 'Another program'
}

test_a_partition_that_turns_read_only_meanwhile() {
	MODULE=1 GRIDS='0 1 2 3' MARKS=1 INTRUDER='mount -o remount,ro /boot/firmware'
	partition
	wire tm1637
	converse 1
	has screen 'Read-only'
	absent "$LEDS/tm1637"
}

test_six_digits_in_another_order() {
	MODULE=2 GRIDS='1 2 3 4 5 0'
	guided tm1637 tm1637-6digit,order=216543
}

test_upside_down_with_fewer_digits() {
	MODULE=7 GRIDS='3 0 1' TURNED=yes
	guided tm1650 tm1650,order=412,rotate=180
}

# converse checks that the drawings fit. The owner reads no digits, and so gives up.
test_the_widest_displays() {
	partition
	for CASE in '8 tm1640' '15 tm1629a'; do
		MODULE=${CASE% *}
		wire "${CASE#* }"
		converse 1
		has screen 'should now show 12345678'
		finish
	done
}

test_other_pins() {
	MODULE=4 GRIDS='0 1 2 3 4 5 6 7' PINS='clk=5, dio=6'
	partition
	sim add chip tm1638 clk=5 dio=6 stb=22
	converse 0
	saved tm1638-ledkey,clk=5,dio=6
}

# The firmware has loaded it, as after a line that could not be tried at first.
test_a_display_that_is_there_is_set_up_again() {
	MODULE=3 GRIDS='5 4 3 2 1 0' TURNED=yes
	partition
	wire tm1637
	echo dtoverlay=tm1637-keys,order=213456,text=88,keys=off >$CONFIG
	reboot
	converse 0
	is "$D/message" 88
	is "$D/rotate" 0
	has screen 'Reboot to load it'
	saved tm1637-keys,text=88,keys=off,order=654321,rotate=180
}

test_matrices() {
	partition
	for CASE in '9 tm1640-8x8 x_y tm1640-8x8' '9 tm1640-8x8 7-y_x tm1640-8x8,rotate=270' \
		'10 tm1640-16x8 15-x_y tm1640-16x8,rotate=180,mirror' \
		'10 tm1640-16x8 y_x tm1640-16x8,rotate=270,mirror'; do
		# shellcheck disable=SC2086 # four words
		set -- $CASE
		MODULE=$1 BOARD=$2 SEEN_AS=$(echo "$3" | tr _ ' ')
		wire tm1640
		converse 0
		saved "$4"
		same "$(read_pose)" 1
		leddisp remove tm1640
		finish
	done
}

test_matrices_on_spi_and_i2c() {
	partition
	for CASE in '17 ht16d35a' '18 ht16d35b' '19 unicorn-hat-mini'; do
		MODULE=${CASE% *} BOARD=${CASE#* } SEEN_AS='30-x 7-y'
		wire "$BOARD"
		converse 0
		saved "$BOARD,rotate=180"
		same "$(read_pose)" 1
		leddisp remove "${BOARD%%-*}"
		finish
	done
}

test_a_battery_bar_that_fills_from_the_other_end() {
	MODULE=11
	partition
	wire tm1651
	converse 0
	saved tm1651-battery,rotate=180
	is chip/lit '60 *'
}

nothing_is_left() {
	has screen 'Nothing was saved'
	saved
	same "$(dtoverlay -d . -l)" 'No overlays loaded'
	absent "$LEDS/$1"
}

test_swapped_wires() {
	MODULE=1 GRIDS='0 1 2 3'
	allow_log 'no ACK'
	partition
	sim add chip tm1637 clk=24 dio=23
	converse 1
	tr -s '\r\n' ' ' <screen >joined
	has joined 'PROBLEM: no ACK.*CLK .GPIO 23'
	has screen 'CLK goes to pin 16'
	nothing_is_left tm1637
	forget
}

test_a_loose_wire_that_is_mended() {
	MODULE=1 GRIDS='0 1 2 3' MARKS=1 MEND='sim chip plug'
	allow_log 'no ACK'
	partition
	wire tm1637
	sim chip unplug
	converse 0
	has screen 'PROBLEM: no ACK'
	saved tm1637
}

test_a_chip_that_cannot_tell_of_a_wrong_wire() {
	MODULE=4 GRIDS='0 1 2 3 4 5 6 7'
	partition
	sim add chip tm1638 clk=27 dio=17 stb=4
	sim stick 4=1
	converse 1
	has screen 'cannot confirm'
	nothing_is_left tm1638
}

test_only_what_is_confirmed_is_saved() {
	MODULE=1 GRIDS='0 1 2 3' MARKS=1
	partition
	for CASE in AGREES=n 'SAVES=n\n' 'TURNED=yes GARBLED=q' 'SAVES=\003' 'SAVES=\004' 'TURNED=yes GARBLED=?'; do
		wire tm1637
		(
			set -f
			# shellcheck disable=SC2086,SC2163 # assignments
			export $CASE
			converse 1
		)
		nothing_is_left tm1637
		finish
	done
	has screen 'sudo leddisp wire'
}

test_without_dtoverlay() {
	MODULE=1
	partition
	PATH=${PATH#*:}
	converse 0
	has screen 'cannot be tried now.*no dtoverlay'
	has screen 'Reboot to load it'
	saved tm1637
}

test_a_line_is_loaded_at_once_and_removed() {
	partition
	wire tm1637
	sim add right tm1637 clk=23 dio=25
	sim add spi ht16d35a clk=11 dio=10 stb=8
	says 'tm1637: ok' 0 leddisp add 'tm1637,text=1  2,keep=no'
	is chip/lit '06 00 00 5b *'
	says 'It is loaded' 0 leddisp add tm1637,dio=25,after=tm1637
	says 'ht16d35a: ok' 0 leddisp add ht16d35a,gamma
	says 'already' 0 leddisp add ht16d35a,gamma
	is "$LEDS/tm1637/num_chars" 8
	says 'tm1637: ok' 0 leddisp doctor
	same "$(wc -l </tmp/dtoverlays)" 3

	says Removed 0 leddisp remove tm1637
	! grep 'stays' out || fail "it was unloaded"
	has out 'restarted the overlays'
	is "$LEDS/ht16d35a/status" ok
	absent "$LEDS/tm1637"
	saved ht16d35a,gamma
	same "$(wc -l </tmp/dtoverlays)" 1
}

test_what_the_firmware_loaded_stays() {
	partition
	wire tm1637
	echo dtoverlay=tm1637,text=1 >$CONFIG
	reboot
	says 'stays until the next boot' 0 leddisp remove tm1637
	says 'Reboot to load it' 0 leddisp add tm1637-decimal,label=other
	is chip/lit '06 00 *'
	says 'txt:1: PROBLEM: what is loaded differs' 1 leddisp doctor
	reboot
	says 'other: ok' 0 leddisp doctor
}

test_the_doctor_names_the_line_that_did_not_load() {
	partition
	wire tm1637
	echo dtoverlay=tm1637 >$CONFIG
	reboot
	echo dtoverlay=tm1629a >>$CONFIG
	says 'config.txt:2: PROBLEM: tm1629a is not loaded' 1 leddisp doctor
	has out "firmware said: dterror: can't find symbol 'gpio'"
	has out "firmware said: Failed to resolve overlay 'tm1629a'"
	same "$(grep -c 'firmware said' out)" 2
	says "'sudo leddisp doctor' would show" 1 as_nobody "PATH=$PATH leddisp doctor"
}

test_a_partition_that_cannot_take_it() {
	partition 512k
	dd if=/dev/zero of=/boot/firmware/full 2>/dev/null || true
	ls /boot/firmware >before
	says 'No space left' 1 leddisp add tm1637
	mount -o remount,ro /boot/firmware
	says 'Read-only file system' 1 leddisp add tm1637
	says 'Read-only file system' 1 leddisp add
	mount -o remount,rw /boot/firmware
	chmod 755 /boot/firmware
	says 'Use sudo' 1 as_nobody leddisp add tm1637
	same "$(cat $CONFIG)" '# stock'
	same "$(ls /boot/firmware)" "$(cat before)"
	absent "$LEDS/tm1637"
}

test_the_report() {
	partition
	wire tm1637 rc=70000
	hostname kitchen
	leddisp add tm1637,text=kitchen
	sim chip unplug
	leddisp text 1 || true
	logged 1 'no ACK'
	says '^command: ' 1 leddisp doctor --report
	hostname ''
	for CASE in "^kernel: $(uname -r)" 'config.txt:2: dtoverlay=tm1637,text=\*\*\*' '^  status: no ' \
		'^  errors: [1-9]' '^  clk_rise_ns: [1-9][0-9]{3}' '^\[.*leddisp-titan-2wire .*no ACK' \
		'^dterror: ' '^tm1637: PROBLEM'; do
		has out "$CASE"
	done
	! grep kitchen out || fail "it has the host's name"
}

# A digit whose colon has two outputs, and an icon that has two.
test_wire_installs_its_overlay() {
	partition
	wire tm1637
	leddisp add tm1637
	rm -f panel-overlay.dts
	mkfifo answers.pipe
	exec 4<>answers.pipe
	printf '%s\n' 1a 1b 1c 1d 1e 1f 1g 1: 'icon bell' 'icon bell' 1: 'done' y >&4
	pty leddisp wire <&4 >screen
	exec 4<&-
	rm answers.pipe panel-overlay.dts
	has screen 'It is loaded'
	saved panel
	echo 1: >"$LEDS/tm1637/message"
	is chip/lit '86 04 00 *'
	echo 1 >"$LEDS/tm1637::bell/brightness"
	settle
	is chip/lit '86 07 00 *'
	says 'tm1637: ok' 0 leddisp doctor
	says 'GPIO 2[34] is used by config.txt:2' 1 leddisp add tm1640
}
