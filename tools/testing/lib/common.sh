# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Sourced by every host script: paths, messages and the other libraries.

set -euo pipefail
shopt -s inherit_errexit

TESTING=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
TOP=$(cd "$TESTING/../.." && pwd)
CACHE=${LEDDISP_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/leddisp}
JOBS=$(nproc)
PATH=$PATH:/usr/sbin:/sbin
export TOP JOBS

# Variables given to an outer make must not reach the kernel builds.
unset MAKEFLAGS MFLAGS MAKELEVEL KDIR ARCH CROSS_COMPILE LINEDISP

mkdir -p "$CACHE"
SCRATCH=$(mktemp -d)
trap 'rm -rf "$SCRATCH"' EXIT

say() {
	echo "== $*" >&2
}

die() {
	echo "error: $*" >&2
	exit 1
}

# quietly COMMAND...: show the command's output only if it fails.
quietly() {
	local log
	log=$(mktemp -p "$SCRATCH")
	"$@" >"$log" 2>&1 && return
	tail -n 60 "$log" >&2
	die "failed: $*"
}

# digest <TEXT: a short name for it.
digest() {
	sha256sum | cut -c1-8
}

LOCK_SECONDS=$((12 * 3600))

# take_lock DESCRIPTOR WHAT: wait for another run that is at work on the same thing.
take_lock() {
	flock -n "$1" && return
	say "waiting for $2, which another run is working on"
	flock -w "$LOCK_SECONDS" "$1" || die "gave up waiting for $2 after $LOCK_SECONDS seconds"
}

# cached DIR FUNCTION ARG...: have FUNCTION fill DIR, unless it once finished.
cached() {
	local dir=$1
	shift
	mkdir -p "$(dirname "$dir")"
	(
		take_lock 9 "$dir"
		[ -e "$dir/.complete" ] && exit
		rm -rf "$dir"
		mkdir -p "$dir"
		cd "$dir"
		"$@" >&2
		touch "$dir/.complete"
	) 9>"$dir.lock"
}

PASSED=0
FAILED=0

# check NAME COMMAND...: one counted test, whose output shows if it fails.
check() {
	local name=$1 log=$SCRATCH/check.log status
	shift
	# In a condition, the shell would ignore errors inside the command.
	set +e
	(
		set -e
		"$@"
	) >"$log" 2>&1
	status=$?
	set -e
	if [ "$status" = 0 ]; then
		echo "ok $name"
		PASSED=$((PASSED + 1))
	else
		tail -n 100 "$log" | awk '{ print "# " $0 }'
		echo "not ok $name"
		FAILED=$((FAILED + 1))
	fi
}

SUMMARY_LINE='^[0-9]+ passed, [0-9]+ failed$'

summary() {
	echo "$PASSED passed, $FAILED failed"
	[ "$FAILED" = 0 ] && [ "$PASSED" -gt 0 ]
}

# shellcheck source=tools/testing/lib/apt.sh
. "$TESTING/lib/apt.sh"
# shellcheck source=tools/testing/lib/kernel.sh
. "$TESTING/lib/kernel.sh"
# shellcheck source=tools/testing/lib/vm.sh
. "$TESTING/lib/vm.sh"
# shellcheck source=tools/testing/lib/suite.sh
. "$TESTING/lib/suite.sh"
