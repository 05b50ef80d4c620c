# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034 # for the files that source this one
# What both clean Debians of "make test-package" have: the native root and the arm64 machine.

export PATH=/usr/sbin:/usr/bin:/sbin:/bin DEBIAN_FRONTEND=noninteractive
CONFIG=/boot/firmware/config.txt
OVERLAYS=/boot/firmware/overlays

# Run the scripts of the packages that the host has unpacked. Then add a Pi's user and boot
# partition, which has an overlay that is named like one of ours.
build_root() {
	local script
	mountpoint -q /proc || mount -t proc none /proc
	# Other scripts count on these two packages' users and awk, and do not declare it.
	/preinst/base-passwd install
	dpkg --force-depends --configure base-passwd mawk
	for script in /preinst/*; do
		DPKG_MAINTSCRIPT_NAME=preinst DPKG_MAINTSCRIPT_PACKAGE=${script##*/} "$script" install
	done
	rm -r /preinst
	echo 'man-db man-db/auto-update boolean false' | debconf-set-selections
	INITRD=No dpkg --configure -a

	useradd -m -s /bin/bash -G video,input pi
	echo 'pi ALL=(ALL) NOPASSWD: ALL' >/etc/sudoers.d/pi
	useradd -m stranger
	mkdir -p $OVERLAYS
	echo '# untouched' >$CONFIG
	echo "someone else's" >$OVERLAYS/tm1640.dtbo
}
