# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=dash disable=SC2034,SC2154 # the runner shares its variables
# The examples in the README and the manual. Comments in them say what to check:
#
#   <!-- on BOARD -->                      what follows runs on a fresh board
#   <!-- on BOARD, with this overlay -->   its chip, and the next dts block
#   <!-- lit PATTERN -->                   the first line of "view -r"
#
# A console block must print what it shows. In a table that directly follows "on",
# the last cell of each row must succeed.

# This guest has no udev; system/screen-*.sh test its rule.
link() {
	mkdir -p /dev/leddisp
	[ ! -e /dev/fb0 ] || ln -sf ../fb0 "/dev/leddisp/${D##*/}"
}

# Turn a page into a script.
compile() {
	awk '
	function quoted(text) { gsub(/\047/, "\047\\\047\047", text); return "\047" text "\047" }
	/^```/ && block {
		print "END"
		if (block == "console")
			print "{ :\n" commands "} >/tmp/got 2>&1 || true; cd /tmp"
		print block == "dts" ? "dtc -o page.dtbo /tmp/want; sim load /tmp/page.dtbo" : "diff /tmp/want /tmp/got"
		block = ""
		next
	}
	block == "console" && /^\$ / { commands = commands substr($0, 3) "\n"; next }
	block { print; next }
	/^```/ && ($0 == "```console" || (expected && $0 == "```" expected)) {
		block = substr($0, 4)
		expected = commands = ""
		print "[ -n \"$name\" ]; cat >/tmp/want <<\047END\047"
	}
	/^<!-- on / {
		sub(/,/, "", $3)
		print "finish; name=" $3 "; " ($4 == "with" ? "wire" : "board") " $name; link"
		expected = $4 == "with" ? "dts" : ""
		table = NR + 3
	}
	/^<!-- lit / { print "view $name -r >/tmp/lit; is /tmp/lit " quoted(substr($0, 10, length - 13)) }
	NR == table && /^\|/ { count = split($0, part, "`"); print "(cd $D; " part[count - 1] ")"; table++ }
	' "$1"
}

test_examples() {
	echo 'P3 1 1 255 0 0 255' >picture.ppm
	blocks=0
	for CASE in /guest/README.md $(find /guest/Documentation -name '*.md'); do
		echo "$CASE"
		compile "$CASE" >page.sh
		name=
		# shellcheck source=/dev/null
		. ./page.sh
		blocks=$((blocks + $(grep -c 'diff /tmp/want /tmp/got' page.sh || true)))
	done
	same $blocks "$(cat /guest/README.md /guest/Documentation/*.md | grep -c '^```console')"
}

test_the_c_example() {
	board unicorn-hat-mini
	link
	example
	same "$(view unicorn-hat-mini -r | grep -n 003f00 | cut -c1-2,115-)" 4:003f00
}

# Every file that a display has is in the ABI documents.
test_the_abi_is_documented() {
	documented=" $(sed -n 's/^What:.*<display>//p' /guest/Documentation/ABI/testing/* | xargs) "
	for CASE in tm1637 tm1629a-14seg ht16d35b; do
		board $CASE
		for file in $(cd "$D" && find . -type f ! -path './power/*'); do
			case $file in
			./brightness | ./max_brightness | ./trigger | ./uevent | ./trigger_*) ;;
			*) [ "${documented#*" ${file#.} "}" != "$documented" ] || fail "$file" ;;
			esac
		done
		finish
	done
}

test_the_pictures_are_up_to_date() {
	for CASE in /guest/Documentation/images/*.svg; do
		draw-picture "$(basename "$CASE" .svg)" | cmp - "$CASE"
	done
}
