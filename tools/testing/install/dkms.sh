# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2154,SC2034 # test-install shares its variables
# Installing with DKMS: by the package, under each suite's own scripts, and from a clone.

# As "DKMS from a clone" in the manual has it.
the_command_alone_checks_the_kernels() {
	local tools prefix command
	tools=$(workspace no-libraries)/tools/leddisp
	prefix=$tools/usr
	command=$prefix/bin/leddisp
	rm -rf "$prefix"
	make -s -C "$tools" -j"$JOBS" prefix="$prefix" CFLAGS=-Werror FDT_LIBS= PNG_LIBS= GIF_LIBS= install
	pi_os
	doctor 1 'has no leddisp modules'
	grep 'config.txt is not checked.*libfdt-dev' "$SCRATCH/said"
	refuses 'Install libfdt-dev' add tm1637
	make -s -C "$tools" prefix="$prefix" uninstall
	[ -z "$(find "$prefix" -type f)" ]
}

# The package's postinst, with that suite's DKMS scripts. Only the dkms command is a stand-in.
builds_for_every_kernel() {
	local dkms=$CACHE/dkms-$1 release
	cached "$dkms" unpack "$1" "$HOST_ARCH" dkms dh-dkms
	pi_os
	mkdir -p bin var/lib/dkms/leddisp/1 usr/src/leddisp-1
	ln -s "$PWD/usr/src/leddisp-1" var/lib/dkms/leddisp/1/source
	cp "$TOP/dkms.conf" usr/src/leddisp-1
	for release in lib/modules/*; do
		mkdir -p "$release/build/include"
	done
	printf '#!/bin/sh\necho "$*" >>calls\n' >bin/dkms
	# shellcheck disable=SC2016 # for the stand-in
	printf '#!/bin/sh\n[ "$1" = -r ] && cat proc/sys/kernel/osrelease || echo Linux\n' >bin/uname
	sed -E "s,(^|[ \"=])/(lib/modules|boot|var/lib/dkms|etc/dkms|usr/src|usr/share/debconf),\\1$PWD/\\2,g" \
		"$dkms/usr/lib/dkms/common.postinst" >bin/common
	chmod +x bin/*
	sed "/#DEBHELPER#/r $dkms/usr/share/debhelper/autoscripts/postinst-dkms" \
		"$TOP/debian/leddisp-dkms.postinst" |
		sed "s,/usr/lib/dkms/common.postinst,$PWD/bin/common,; s,/usr/share/leddisp/,$share/,
		     s/#MODULE_NAME#/leddisp/; s/#MODULE_VERSION#/1/" >postinst
	PATH=$PWD/bin:$PATH sh postinst configure
	diff <(ls lib/modules) <(sed -n 's/^build .* -k \([^ ]*\).*/\1/p' calls | sort)
}

check dkms/bookworm builds_for_every_kernel bookworm
check dkms/trixie builds_for_every_kernel trixie-backports
check dkms/the_command_alone the_command_alone_checks_the_kernels
