# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The guest's side of "make test-package", in a real Debian. A function for each boot.

exec </dev/null >/dev/console 2>&1
export PATH=/usr/sbin:/usr/bin:/sbin:/bin DEBIAN_FRONTEND=noninteractive
CONFIG=/boot/firmware/config.txt
OVERLAYS=/boot/firmware/overlays
DISPLAY_DIR=/sys/class/leds/tm1637

step() {
	(
		set -ex -o pipefail
		"$1"
	) >/run/step.log 2>&1
	# shellcheck disable=SC2181 # a condition would switch set -e off
	if [ $? = 0 ]; then
		echo "ok package/$1"
	else
		tail -n 40 /run/step.log | awk '{ print "# " $0 }'
		echo "not ok package/$1"
	fi
}

stop() {
	sync
	echo "guest finished"
	echo u >/proc/sysrq-trigger
	sleep 2
	echo o >/proc/sysrq-trigger
	sleep 60
}

# Every file, less those in which dpkg, apt and systemd keep their own records.
inventory() {
	find / -xdev \( -path /var/log -o -path /var/cache -o -path /var/lib/dpkg -o -path /tmp \
		-o -path /var/tmp -o -path /var/lib/apt -o -path /var/lib/systemd -o -path /root \) \
		-prune -o -print | sort
}

build_root() {
	/debootstrap/debootstrap --second-stage
	mountpoint -q /proc || mount -t proc none /proc
	dpkg --force-unsafe-io --force-depends --auto-deconfigure -E --unpack /debs/*.deb
	INITRD=No dpkg --force-unsafe-io --configure -a
	rm -r /debs
	useradd -m -s /bin/bash -G video,input pi
	echo 'pi ALL=(ALL) NOPASSWD: ALL' >/etc/sudoers.d/pi
	useradd -m stranger
	mkdir -p $OVERLAYS
	echo '# untouched' >$CONFIG
	echo "someone else's" >$OVERLAYS/tm1640.dtbo
}

boot_prepare() {
	step build_root
	mountpoint -q /proc || mount -t proc none /proc
	stop
}

# install_from DIRECTORY: its release must be the only one that DKMS then has.
# This machine has no archive to fetch recommended packages from.
install_from() {
	apt-get install -y --no-install-recommends "$1"/*.deb
	dkms status | grep "leddisp/$(dpkg-deb -f "$1"/leddisp-dkms_*.deb Version).* $(uname -r).*installed"
	[ "$(dkms status | wc -l)" = 1 ]
}

# The user of a release has written lines for it.
the_releases_install() {
	for release in /mnt/share/old/*; do
		install_from "$release"
	done
	cp $OVERLAYS/tm1637.dtbo /run/old.dtbo
	printf 'dtoverlay=%s\n' tm1637,dio=25,text=On unicorn-hat-mini >>$CONFIG
	cp $CONFIG /run/config.txt
}

upgrades() {
	install_from /mnt/share
	cmp -s /run/old.dtbo $OVERLAYS/tm1637.dtbo && return 1
	cmp $OVERLAYS/tm1650.dtbo /usr/share/leddisp/overlays/tm1650.dtbo
	cmp $OVERLAYS/tm1637.dtbo /usr/share/leddisp/overlays/tm1637.dtbo
	grep -x "someone else's" $OVERLAYS/tm1640.dtbo
	cmp /run/config.txt $CONFIG
	[ "$(grep -v ^dtoverlay= $CONFIG)" = '# untouched' ]
	[ "$(systemctl is-enabled leddisp-clock)" = disabled ]
}

overlays_return_after_a_kernel_upgrade() {
	rm $OVERLAYS/tm1637.dtbo
	/etc/kernel/postinst.d/zz-leddisp-overlays
	[ -e $OVERLAYS/tm1637.dtbo ]
}

boot_install() {
	inventory >/root/before
	step the_releases_install
	step upgrades
	step overlays_return_after_a_kernel_upgrade
	stop
}

sim() {
	echo "$*" >/sys/kernel/debug/leddisp-sim/control
}

lit() {
	/mnt/view "$1" -r | sed -n "${2:-1}p"
}

modules_load_by_themselves() {
	udevadm settle
	modinfo -n leddisp-titan-2wire | grep /updates/dkms/
	ls $DISPLAY_DIR/message /sys/class/leds/unicorn/message /dev/input/by-path/*unicorn*
	[ "$(lit tm1637)" = '3f 54 00 00' ]
}

a_user_shows_text() {
	runuser -u pi -- sh -c "echo 12:34 > $DISPLAY_DIR/message"
	[ "$(lit tm1637)" = '06 db 4f 66' ]
	runuser -u pi -- leddisp -d tm1637 number 42
	[ "$(lit tm1637)" = '00 00 66 5b' ]
	runuser -u pi -- leddisp doctor
	runuser -u stranger -- leddisp -d tm1637 clear && return 1
	modprobe -a ledtrig-timer ledtrig-default-on
	runuser -u pi -- sh -c "echo timer > $DISPLAY_DIR/trigger"
	udevadm settle
	runuser -u pi -- sh -c "echo 100 > $DISPLAY_DIR/delay_on; echo default-on > $DISPLAY_DIR/trigger"
	leddisp list --json | python3 -c 'import json, sys; assert len(json.load(sys.stdin)) == 2'
}

a_python_script_runs() {
	local script='import tm1637; tm1637.TM1637(clk=23, dio=25).numbers(12, 34)'
	cd /tmp || return
	runuser -u pi -- python3 -c "$script"
	[ "$(lit tm1637)" = '06 db 4f 66' ]
	runuser -u stranger -- python3 -c "$script" 2>/run/error && return 1
	grep 'sudo adduser' /run/error
}

the_recipe_for_shutdown_runs() {
	sed -n '/^<!-- recipe off/,/^```$/p' /mnt/share/clone/Documentation/recipes.md |
		sed '/^[<`]/d; s/leddisp text/& -d tm1637/' \
		>/run/systemd/system/leddisp-off.service
	systemctl daemon-reload
	systemctl start leddisp-off
	[ "$(lit tm1637)" != '3f 71 71 00' ]
	systemctl stop leddisp-off
	[ "$(lit tm1637)" = '3f 71 71 00' ]
}

the_clock_service_runs() {
	mkdir -p /run/systemd/system/leddisp-clock.service.d
	printf '[Service]\nEnvironment="LEDDISP_OPTIONS=-d tm1637"\n' \
		>/run/systemd/system/leddisp-clock.service.d/display.conf
	systemctl daemon-reload
	systemctl start leddisp-clock
	for _ in $(seq 60); do
		grep : $DISPLAY_DIR/message && break
		sleep 1
	done
	grep -x '[0-9][0-9]:[0-9][0-9]' $DISPLAY_DIR/message
	systemctl stop leddisp-clock
	[ "$(lit tm1637)" = '00 00 00 00' ]
}

completion_works() {
	# shellcheck source=/dev/null
	. /usr/share/bash-completion/completions/leddisp
	for case in 'tem temperature' 'clock --12 --12-hour' '-d uni unicorn'; do
		read -ra COMP_WORDS <<<"leddisp ${case% *}"
		COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
		set +e
		_leddisp leddisp
		set -e
		[ "${COMPREPLY[*]}" = "${case##* }" ]
	done
}

the_pillow_example_draws() {
	sim chip unplug
	sim add left ht16d35a clk=11 dio=10 stb=8 gapless_hz=600000
	sleep 6
	runuser -u pi -- python3 /mnt/share/example.py
	# COM4 is the top row, and these are the blue ROWs of its nine pixels.
	[ "$(sed -n 5p /sys/kernel/debug/leddisp-sim/left/lit | tr ' ' '\n' | grep -n 3f | cut -d : -f 1 |
		xargs)" = '3 6 9 12 15 18 21 23 26' ]
}

purges_with_nothing_left() {
	apt-get purge -y python3-leddisp leddisp leddisp-dkms leddisp-overlays
	inventory | diff /root/before -
}

dkms_installs_from_a_clone() {
	cp -r /mnt/share/clone /tmp
	cd /tmp/clone || return
	dkms install .
	modinfo -n leddisp-ht16d35-i2c | grep /updates/dkms/
}

boot_use() {
	step modules_load_by_themselves
	step a_user_shows_text
	step a_python_script_runs
	step the_recipe_for_shutdown_runs
	step the_clock_service_runs
	step completion_works
	step the_pillow_example_draws
	step purges_with_nothing_left
	step dkms_installs_from_a_clone
	stop
}
