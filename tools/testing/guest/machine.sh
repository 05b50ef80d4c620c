# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash disable=SC2034 # for the files that source this one
# What each boot of the arm64 Debian of "make test-package" needs, and the boot that installs it.

# shellcheck source=tools/testing/guest/debian.sh
. /mnt/guest/debian.sh

exec </dev/null >/dev/console 2>&1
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

lit() {
	/mnt/view "$1" -r | sed -n "${2:-1}p"
}

boot_prepare() {
	step build_root
	stop
}
