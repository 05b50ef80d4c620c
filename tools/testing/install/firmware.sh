# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # test-install shares its variables
# How the firmware reads config.txt and parameters. The command's code stands in for the firmware
# in the other tests, so here it is held to literal results. The trees are those that Raspberry
# Pi's dtmerge gives, and the rules of config.txt are those of its documentation.

# tree_with DIRECTORY LINE: leave the Pi 4's tree in tree.dtb with that overlay, and print it.
tree_with() {
	cp "$SCRATCH/pi-os/bcm2711-rpi-4-b.dtb" "$SCRATCH/tree.dtb"
	apply_line "$SCRATCH/tree.dtb" "$@"
	dtc -q -s -I dtb -O dts "$SCRATCH/tree.dtb"
}

# sets PARAMETERS PROPERTIES [NAME]: all that the node of targets.dts then has.
sets() {
	tree_with "$SCRATCH/pi-os/overlays" "targets,$1" |
		sed -n '/phandle/d; /^\ta@/,/};/s/^\t*//p' | paste -sd ' ' |
		diff <(echo "${3:-a@1} { $2 };") -
}

check target/string sets text=5 'one; reg = <0x01>; text = "5";'
check target/escapes sets 'text=1\x2c5\\\101' 'one; reg = <0x01>; text = "1,5\\A";'
check target/cells sets cell4=20,cell0=0x20,cell12=020 'cells = <0x20 0x14 0x00 0x10>; one; reg = <0x01>;'
check target/other_sizes sets sizes=7 'cells = <0x70007 0x00 0x07>; one; reg = <0x01>;'
check target/bytes sets bytes=01:fe02 'cells = [01 fe 02]; one; reg = <0x01>;'
check target/inverted_boolean sets no_flag=off 'flag; one; reg = <0x01>;'
check target/reg_renames_its_node sets reg=26 'one; reg = <0x1a>;' a@1a
check target/own_values sets fixed=off 'cells = <0x09>; one; reg = <0x01>; text = "fixed";'
for case in a:first b:b c:other; do
	check "target/table_${case%:*}" sets "table=${case%:*}" "one; reg = <0x01>; text = \"${case#*:}\";"
done
check target/fragments_whatever_the_value sets swap=off 'reg = <0x01>; two;'
check target/fragments_on sets either=on 'reg = <0x01>; two;'
check target/fragments_off sets swap,either=off 'one; reg = <0x01>;'
for word in '' =y =yes =on =true =1; do
	check "word/true$word" sets "flag$word,status$word" 'flag; one; reg = <0x01>; status = "okay";'
done
for word in =n =no =off =false =0; do
	check "word/false$word" sets "flag,flag$word,status$word" 'one; reg = <0x01>; status = "disabled";'
done
check word/any_other_number sets flag=2,status=2 'flag; one; reg = <0x01>; status = "2";'
check word/enable sets status=enable 'one; reg = <0x01>; status = "okay";'

# lands_on LINE PATH: one of our overlays puts its chip there, and nowhere else.
lands_on() {
	[ "$(tree_with "$share/overlays" "$1" | grep -c 'label = ')" = 1 ]
	fdtget "$SCRATCH/tree.dtb" "$2" label
}

for case in tm1629a-spi,cs=1:/soc/spi@0/leddisp@1 tm1650,clk=12,dio=26:/leddisp@1a/clk@c/leddisp@24 \
	tm1650,i2c0,i2c1:/soc/i2c@1/leddisp@24 tm1650,i2c1,i2c0:/soc/i2c0mux/i2c@0/leddisp@24 \
	tm1650,i2c1,i2c-path=i2c2:/soc/i2c@2/leddisp@24; do
	check "place/${case%:*}" lands_on "${case%:*}" "${case#*:}"
done

# reads CONFIG INCLUDE RESULT...: the doctor's report lists just these overlays, with their own
# parameters, and these parameters of the base tree. The first two are for printf.
reads() {
	installed
	printf '%b' "$1" >"$CONFIG"
	printf '%b' "$2" >boot/firmware/more.txt
	leddisp "${STATUS:-0}" ^lines: doctor --report
	diff <(printf '%s\n' "${@:3}") <(sed -n '/^lines:/,/^$/s/^  //p' "$SCRATCH/said")
}

check reading/the_scope_of_dtparam reads \
	'dtparam=spi=on\ndtoverlay=ht16d35b\ndtparam=i2c1=on,i2c=on\ndtoverlay=\ndtparam=i2c0=on\n' '' \
	'config.txt:1: dtparam=spi=on' 'config.txt:2: dtoverlay=ht16d35b,i2c1=on' \
	'config.txt:3: dtparam=i2c=on' 'config.txt:5: dtparam=i2c0=on'
check reading/filters reads \
	'dtoverlay=tm1637\n[pi5]\ndtparam=clk=5\n[pi4]\ndtparam=dio=6\n[none]\n[pi4]\ndtparam=keep\n[all]\ndtparam=text=a\n' \
	'' 'config.txt:1: dtoverlay=tm1637,dio=6,text=a'
check reading/an_include reads \
	'include more.txt\ndtparam=clk=5\n[all]\ndtparam=dio=6\n[pi5]\ninclude more.txt\n' \
	'dtoverlay=tm1637\n[pi5]\n' 'more.txt:1: dtoverlay=tm1637,dio=6'
zeros=$(printf '%069d' 0)
STATUS=1 check reading/98_characters reads "dtoverlay=tm1637,text=$zeros,dio=129\\n" '' \
	"config.txt:1: dtoverlay=tm1637,text=$zeros,dio=12"
