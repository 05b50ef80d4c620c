# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash
# What a release promises, as lines of text. record-release runs this on the release
# itself, so it may use only those helpers that every release has.

fact() {
	echo "$CASE: $*"
}

seen() {
	fact "$1 lights $(view "$BOARD" -r | md5sum | cut -c1-8) $(cat "$SIM/chip/state")"
}

survey_files() {
	local file
	for file in $(cd "$D" && find . -type f ! -path './power/*' | sort); do
		case $file in
		./trigger | ./uevent | ./statistics/*) fact "$file" ;;
		./map_seg* | ./effects/dot_pulse) fact "$file $(md5sum <"$D/$file")" ;;
		*) fact "$file $(cat "$D/$file")" ;;
		esac
	done
	for file in "$D":*; do
		[ ! -e "$file" ] || fact "${file##*/}"
	done
	[ ! -e /dev/fb0 ] || fact "$(fbctl info)"
}

survey_keys() {
	local places='0,0 0,7 1,0 1,7'
	find_keys "${D##*/}" || return 0
	fact "keys $(cat "/sys/class/input/${KEYS##*/}/device/capabilities/key")"
	case $BOARD in
	unicorn*) places='A B X Y' ;;
	*ledkey) places='2,0 2,1 2,6 2,7' ;;
	esac
	listen
	for key in $places; do
		# shellcheck disable=SC2046 # a row and a column
		press $(echo "$key" | tr , ' ')
	done
	fact "events $(cat /tmp/events)"
}

# survey_overlay DIRECTORY BOARD PARAMETER...
survey_overlay() {
	local directory="$1" text
	BOARD=$2
	shift 2
	CASE="$BOARD${1:+ $*}"
	dtparam "$directory/$BOARD.dtbo" /tmp/overlay.dtbo "$@"
	sim load /tmp/overlay.dtbo
	D=$LEDS/${LABEL:-${BOARD%%-*}}
	seen start
	[ $# != 0 ] || survey_files
	echo 0 >"$D/scroll_step_ms"
	for text in 12:34 -3.1° BDRGo 'Hello, wörld'; do
		echo "$text" >"$D/message"
		seen "$text"
	done
	survey_keys
	finish
}

survey_overlays() {
	local file
	for file in "$1"/*.dtbo; do
		file=$(basename "$file" .dtbo)
		released_wiring "$file"
		survey_overlay "$1" "$file"
	done

	sim add chip tm1637 clk=5 dio=6
	LABEL=x survey_overlay "$1" tm1637-keys clk=5 dio=6 delay=3 poll=10 autorepeat label=x \
		brightness=3 text=hi rotate=180
	sim add chip tm1638 clk=5 dio=6 stb=13
	survey_overlay "$1" tm1638-qyf clk=5 dio=6 stb=13
	sim add chip tm1629a clk=11 dio=10 stb=7
	survey_overlay "$1" tm1629a-spi cs=1 speed=500000
	sim add chip ht16d35b clk=3 dio=2 address=0x69
	survey_overlay "$1" ht16d35b addr=0x69 binary current=9 scan_low
	released_wiring unicorn-hat-mini
	survey_overlay "$1" unicorn-hat-mini buttons=off gamma speed=1000000 rotate=90
}

# spelled WORD...: one use of the command.
spelled() {
	local status=0
	CASE="leddisp $*"
	leddisp "$@" >/tmp/said 2>/dev/null || status=$?
	usleep 60000
	seen "status $status, prints '$(sed 's/, "bytes.*//' /tmp/said | xargs)',"
}

# survey_command DIRECTORY
survey_command() {
	local words
	BOARD=tm1637-decimal
	wire $BOARD
	sim load "$1/$BOARD.dtbo"
	echo 0 >"$LEDS/tm1637/scroll_step_ms"
	date -s '2026-03-04 15:06:00' >/dev/null
	echo 48312 >/tmp/sensor
	for words in list 'list --json' doctor 'text 1 2' 'text ----' 'text -- -Hi-' 'text -1' 'text -.' \
		'-d tm1637 text 3' 'text -d tm1637 4' 'text 5 -d tm1637' '-d=tm1637 text 6' \
		'--display tm1637 text 7' '--display=tm1637 text 8' '-- text -a' 'text -' text \
		'number -3.1' 'number 3.14159' 'number -1e2' 'number -.5' 'number 12345' 'number 0x10' \
		number 'bar 50' 'bar 25%' bar 'brightness 3' brightness 'brightness 50%' 'brightness 9' \
		'clock --once' 'clock --12-hour --once' 'clock --once --blink --format %d%m' \
		'clock --once --format=-%d-' 'clock --once --format -%m-' \
		'temperature --once --sensor /tmp/sensor' \
		'temperature --sensor=/tmp/sensor --fahrenheit --once' clear 'keys --count 1' 'image x' \
		'keys --count 0' 'text --json' 'text -x' 'clock --once=1' 'clock --format' 'number 1 2' blink \
		'-d x text 1'; do
		# shellcheck disable=SC2086 # a command line
		echo 42 | spelled $words
	done
	for words in -h --help 'text -h' 'clock --help'; do
		# shellcheck disable=SC2086 # a command line
		leddisp $words | grep -q usage && CASE="leddisp $words" fact helps
	done
	finish

	BOARD=unicorn-hat-mini
	released_wiring $BOARD
	sim load "$1/$BOARD.dtbo"
	echo 'P3 2 1 255 0 0 255 255 255 0' >/tmp/picture.ppm
	spelled image /tmp/picture.ppm
	spelled bar 30
	spelled image - </tmp/picture.ppm
	(sleep 1 && press B) &
	spelled keys --count=2
	finish
}
