# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# Debian packages: tools for the host, and downloads that leave it unchanged.

HOST_ARCH=$(dpkg --print-architecture)
HOST_SUITE=$(sed -n 's/^VERSION_CODENAME=//p' /etc/os-release)
export HOST_SUITE

as_root() {
	if [ "$(id -u)" = 0 ]; then
		"$@"
	else
		sudo "$@"
	fi
}

# in_turn COMMAND...: one run at a time, since apt-get update does not wait for its own lock.
in_turn() {
	take_lock 7 apt
	"$@"
} 7>"$CACHE/host-apt.lock"

# One unreachable third-party source must not stop the run.
update_host() {
	as_root apt-get update >/dev/null 2>&1 || true
}

# need PACKAGE...: install those that the host lacks.
need() {
	# A test may have pointed dpkg at a mock root.
	local -x DPKG_ROOT=
	local package missing=()
	for package; do
		dpkg-query -W -f '${db:Status-Status}\n' "$package" 2>/dev/null |
			grep -qx installed || missing+=("$package")
	done
	[ "${#missing[@]}" = 0 ] && return
	say "installing ${missing[*]}"
	in_turn update_host
	in_turn quietly as_root env DEBIAN_FRONTEND=noninteractive \
		apt-get -o DPkg::Lock::Timeout=900 install -y --no-install-recommends \
		"${missing[@]}"
}

need_arm64_compiler() {
	if [ "$HOST_ARCH" = arm64 ]; then
		need gcc libc6-dev
	else
		need gcc libc6-dev gcc-aarch64-linux-gnu libc6-dev-arm64-cross
	fi
}

# mirror LABEL: the host's own mirror of the archive with that label.
mirror() {
	# shellcheck disable=SC2016 # apt expands the field
	apt-get indextargets --format '$(REPO_URI)' "Label: $1" | sed -n 1p
}

apt_sources() {
	local suite=$1 main security options
	options="[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]"
	[ -n "$(mirror Debian)" ] || in_turn update_host
	main=$(mirror Debian)
	security=$(mirror Debian-Security)
	[ -n "$main" ] || die "apt has no Debian mirror configured"
	echo "deb $options $main $suite main non-free-firmware"
	case $suite in
	*-backports) echo "deb $options $main ${suite%-*} main non-free-firmware" ;;
	*) [ -z "$security" ] || echo "deb $options $security $suite-security main" ;;
	esac
}

# suite_apt SUITE ARCH TOOL ARG...: apt-get or apt-cache on private state.
suite_apt() {
	local suite=$1 arch=$2 tool=$3 state=$CACHE/apt/$1-$2 options
	shift 3
	options=(-o "Dir::State::Lists=$state/lists" -o "Dir::Cache=$state/cache"
		-o "Dir::Etc::SourceList=$state/sources.list" -o Dir::Etc::SourceParts=/dev/null
		-o Dir::State::status=/dev/null -o "APT::Architecture=$arch"
		-o "APT::Architectures=$arch" -o "APT::Sandbox::User=$(id -un)"
		-o Acquire::Languages=none -o Acquire::Retries=3 -o Debug::NoLocking=true)
	[ "$suite" = "${suite%-backports}" ] || options+=(-o "APT::Default-Release=$suite")
	mkdir -p "$state/lists/partial" "$state/cache/archives/partial"
	(
		take_lock 9 "$state"
		# Point releases leave the archive, so old lists name missing files.
		[ -z "$(find "$state" -maxdepth 1 -name updated -mmin -360)" ] || exit 0
		apt_sources "$suite" >"$state/sources.list"
		quietly apt-get "${options[@]}" --error-on=any update
		touch "$state/updated"
	) 9>"$state.lock"
	"$tool" "${options[@]}" "$@"
}

# dependency SUITE ARCH PACKAGE REGEX: the package's first matching dependency.
dependency() {
	suite_apt "$1" "$2" apt-cache depends "$3" |
		sed -n 's/^ *|\?Depends: <\?\([^>]*\)>\?/\1/p' | grep -E -e "$4" | sed -n 1p
}

# unpack SUITE ARCH PACKAGE...: extract packages into the current directory.
unpack() {
	local debs
	debs=$(mktemp -d -p "$SCRATCH")
	(cd "$debs" && quietly suite_apt "$1" "$2" apt-get download "${@:3}")
	extract_debs "$debs"
}

# download_closure DIR SUITE ARCH PACKAGE...: packages, and all that they depend on.
download_closure() {
	mkdir -p "$1/partial"
	quietly suite_apt "$2" "$3" apt-get -o "Dir::Cache::Archives=$1" install -y \
		--download-only --no-install-recommends "${@:4}"
}

extract_debs() {
	local deb
	for deb in "$1"/*.deb; do
		dpkg-deb --fsys-tarfile "$deb" | tar x --keep-directory-symlink
	done
	rm -r "$1"
}
