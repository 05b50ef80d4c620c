# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154 # test-install shares its variables
# Debian's own images: its raspi-firmware package, and the mainline trees of its kernels.

# The trees of the Pis that have no 64-bit kernel, and of the others.
fetch_trees() {
	mkdir unpacked
	(cd unpacked && unpack bookworm armhf "$(dependency bookworm armhf linux-image-armmp '^linux-image-[0-9]')")
	cp unpacked/usr/lib/linux-image-*/bcm283[56]-rpi-*.dtb "$(kernel stock)"/usr/lib/linux-image-*/broadcom/bcm2*-rpi-*.dtb .
	rm -r unpacked
}

trees=$CACHE/mainline-trees
cached "$trees" fetch_trees

# The package's own hook, with its paths in the mock root.
update_the_kernel() {
	sed -E "/^#/! s,([ \"=>(#])/(boot|usr/lib/linux-image|etc/default),\\1$PWD/\\2,g" \
		etc/kernel/postinst.d/z50-raspi-firmware >"$SCRATCH/hook"
	PATH=$SCRATCH/debian-bin:$PATH DEB_MAINT_PARAMS=configure sh "$SCRATCH/hook"
}

mkdir "$SCRATCH/debian-bin"
printf '#!/bin/sh\n' >"$SCRATCH/debian-bin/ischroot"
printf '#!/bin/sh\necho arm64\n' >"$SCRATCH/debian-bin/dpkg"
chmod +x "$SCRATCH"/debian-bin/*

# debian SUITE REVISION: as the package's postinst leaves it, with ours installed after it.
debian() {
	local package=$CACHE/raspi-firmware-$1
	cached "$package" unpack "$1" arm64 raspi-firmware
	system boot/firmware 64 6.1.0-99-arm64
	with_modules
	revision "$2"
	cp -r "$package/etc" .
	cp -rs "$package"/usr/lib/raspi-firmware/* boot/firmware
	mkdir -p usr/lib/linux-image-6.1.0-99-arm64/broadcom
	cp "$trees"/*.dtb usr/lib/linux-image-6.1.0-99-arm64/broadcom
	touch boot/{vmlinuz,initrd.img}-6.1.0-99-arm64
	update_the_kernel
	[ -e boot/firmware/bcm2835-rpi-zero.dtb ]
	"$share/boot-overlays" install
}

overlay_lines() {
	sed -n 's/^dtoverlay=//p' "$CONFIG" | xargs
}

lines_and_overlays_last() {
	debian "$1" c03111
	cp "$CONFIG" "$SCRATCH/generated"
	leddisp 0 raspi-firmware-custom add tm1637,clk=5
	leddisp 0 Wrote add ht16d35a
	for _ in before after; do
		[ "$(overlay_lines)" = 'tm1637,clk=5 leddisp-spi0 ht16d35a' ]
		doctor 0 ': ok$'
		leddisp 0 already add ht16d35a
		update_the_kernel
	done
	cmp "$share/overlays/tm1637.dtbo" boot/firmware/overlays/tm1637.dtbo

	leddisp 0 Wrote add tm1629a-spi,cs=1
	leddisp 0 Removed remove ht16d35a
	[ "$(overlay_lines)" = 'tm1637,clk=5 leddisp-spi0 tm1629a-spi,cs=1' ]
	leddisp 0 Removed remove tm1629a
	leddisp 0 Removed remove tm1637
	[ -z "$(overlay_lines)" ]
	update_the_kernel
	diff <(grep -v '^#\|^$' "$SCRATCH/generated") <(grep -v '^#\|^$' "$CONFIG")
}

lines_that_were_written_by_hand() {
	debian bookworm 902120
	printf 'dtoverlay=%s\n' tm1637 unicorn-hat-mini,buttons=off >>"$CONFIG"
	doctor 1 'will erase this line. Run .sudo leddisp add tm1637'
	grep 'needs dtoverlay=leddisp-spi0' "$SCRATCH/said"
	refuses 'all that the next kernel update keeps' add tm1637,dio=25,after=tm1637
	leddisp 0 Wrote add tm1637
	leddisp 0 Wrote add unicorn-hat-mini,buttons=off
	doctor 0 ': ok$'
	update_the_kernel
	[ "$(overlay_lines)" = 'tm1637 leddisp-spi0 unicorn-hat-mini,buttons=off' ]
}

what_a_mainline_tree_lacks_is_named() {
	debian bookworm c03111
	printf '%s\n' dtoverlay=ht16d35b dtparam=i2c=on | tee -a "$CONFIG" >etc/default/raspi-firmware-custom
	doctor 0 ': ok$'
	refuses "has no 'i2c3'" add ht16d35b,i2c3,label=b
	refuses 'GPIO 14 ' add tm1637,clk=14
	revision d04170
	refuses "no label 'gpio'" add tm1637
}

# boot_tree TREE: apply config.txt's lines with the device tree compiler's own tool.
boot_tree() {
	local line
	cp "$1" "$SCRATCH/booted.dtb"
	for line in $(overlay_lines); do
		apply_line "$SCRATCH/booted.dtb" boot/firmware/overlays "$line"
	done
}

# on_a_tree TREE: every kind of bus is accepted there, and ends up in the tree.
on_a_tree() {
	local line
	debian bookworm c03111
	echo "device_tree=${1##*/}" >etc/default/raspi-firmware-custom
	update_the_kernel
	# The first Pis have their own LED on the GPIO of one of the buttons.
	for line in unicorn-hat-mini,buttons=off tm1650,i2c1 tm1637,clk=4,dio=25 tm1629a; do
		leddisp 0 Wrote add $line
	done
	doctor 0 ': ok$'
	boot_tree "$1"
	[ "$(fdtget "$SCRATCH/booted.dtb" /soc/spi@7e204000 status /soc/spi@7e204000/leddisp@1 reg \
		/soc/i2c@7e804000/leddisp@24 compatible /leddisp@19/clk@4 label |
		xargs)" = 'okay 1 titanmec,tm1650 tm1637' ]
	leddisp 0 Removed remove tm1650
	leddisp 0 Wrote add ht16d35b,i2c1
}

# Debian's kernel on an emulated Pi 3, with a tree whose GPIO controller claims SPI0's pins.
spi0_probes() {
	local kernel dir=$SCRATCH/raspi
	need qemu-system-arm cpio
	kernel=$(kernel stock)
	cached "$CACHE/busybox" unpack "$HOST_SUITE" arm64 busybox-static
	debian bookworm a020a0
	leddisp 0 Wrote add ht16d35a
	boot_tree "$trees/bcm2837-rpi-cm3-io3.dtb"
	mkdir "$dir"
	xzcat "$kernel"/lib/modules/*/kernel/drivers/spi/spi-bcm2835.ko.xz >"$dir/spi.ko"
	find "$CACHE/busybox" -path '*/bin/busybox' -exec cp {} "$dir" \;
	printf '%s\n' '#!/busybox sh' '/busybox mkdir /sys; /busybox mount -t sysfs none /sys' \
		'/busybox insmod /spi.ko; /busybox cat /sys/bus/spi/devices/*/modalias; /busybox reboot -f' >"$dir/init"
	chmod +x "$dir/init"
	printf '%s\n' busybox init spi.ko | cpio --quiet -o -H newc -D "$dir" >"$dir.cpio"
	timeout 300 qemu-system-aarch64 -M raspi3b -display none -monitor none -serial stdio \
		-kernel "$kernel/Image" -dtb "$SCRATCH/booted.dtb" -initrd "$dir.cpio" -pidfile "$dir.pid" \
		-append 'console=ttyAMA0 quiet' </dev/null | {
		# This machine can neither restart nor power off.
		sed '/reboot: \|Kernel panic/q' >"$SCRATCH/console"
		kill "$(cat "$dir.pid")"
	} || true
	cat "$SCRATCH/console"
	grep spi:ht16d35a "$SCRATCH/console"
}

check debian/12 lines_and_overlays_last bookworm
check debian/13 lines_and_overlays_last trixie-backports
check debian/lines_by_hand lines_that_were_written_by_hand
check debian/what_a_tree_lacks what_a_mainline_tree_lacks_is_named
for tree in "$trees"/bcm2{83?,711}-*.dtb; do
	check "debian/$(basename "$tree" .dtb)" on_a_tree "$tree"
done
check debian/spi0_probes spi0_probes
