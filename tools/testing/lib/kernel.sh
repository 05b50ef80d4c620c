# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The kernels that tests run on. Each is a directory in the cache that holds
# Image and build, the directory to build modules against.

ARM64=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)
KERNEL_RULES=("$TESTING"/config/{kernel.mk,emulated.h})

# suite_of SERIES: the Debian suite that offers 6.1, 6.12 or newest.
suite_of() {
	case $1 in
	6.1) echo bookworm ;;
	6.12) echo "$HOST_SUITE" ;;
	newest) echo trixie-backports ;;
	esac
}

fetch_source() {
	local series=$1 suite package=linux-source-$1
	suite=$(suite_of "$series")
	if [ "$series" = newest ]; then
		package=$(suite_apt "$suite" arm64 apt-cache pkgnames linux-source- |
			sort -V | tail -n 1)
	fi
	say "fetching $package"
	unpack "$suite" arm64 "$package"
	tar xf "usr/src/$package.tar.xz" -I 'xz -T0' --strip-components=1 \
		--exclude='*/drivers/gpu/drm/amd/include' --exclude='*/tools/perf'
	rm -r usr/src usr/share
}

# kernel_source SERIES: print the source tree's directory.
kernel_source() {
	need make gcc libc6-dev flex bison bc xz-utils libssl-dev libelf-dev perl
	cached "$CACHE/source/$1" fetch_source "$1"
	echo "$CACHE/source/$1"
}

# configure_kernel SERIES CONFIG_FILE...
configure_kernel() {
	local source
	source=$(kernel_source "$1")
	shift
	cat "$@" >wanted.config
	cp "${KERNEL_RULES[@]}" .
	quietly make -C "$source" O="$PWD/build" "${ARM64[@]}" \
		KCONFIG_ALLCONFIG="$PWD/wanted.config" allnoconfig
	# Options for other releases are marked; any other must have stuck.
	if sed '/^# Not in every release/,/^$/d' wanted.config | grep '^CONFIG_' |
		grep -vxFf build/.config; then
		die "the kernel's configuration lost the options above"
	fi
}

# make_kernel DIR TARGET...: in a kernel that is configured, and one run at a time.
make_kernel() {
	take_lock 9 "$1"
	MAKEFILES=$1/kernel.mk make -C "$1/build" "${ARM64[@]}" -j"$JOBS" "${@:2}"
} 9>"$1.lock"

# show_progress <OUTPUT: of a kernel's build.
show_progress() {
	local word count=0
	while read -r word _; do
		[ "$word" != CC ] || ((++count % 100)) || say "$count files are compiled"
	done
}

compile_kernel() {
	say "building the kernel $1 from some 700 files, once"
	make_kernel "$1" Image modules 2>&1 | tee "$1/log" | show_progress ||
		die "the kernel's build failed: $(tail -n 60 "$1/log")"
	cp "$1/build/arch/arm64/boot/Image" "$1/Image.$$"
	mv "$1/Image.$$" "$1/Image"
}

fetch_stock() {
	local meta=linux-image-arm64 release headers
	if [ "$HOST_SUITE" = bookworm ]; then
		meta=linux-image-6.12-arm64
	fi
	release=$(dependency "$HOST_SUITE" arm64 "$meta" '^linux-image-[0-9]')
	release=${release#linux-image-}
	headers=linux-headers-$release
	say "fetching Debian's kernel $release"
	mkdir -p usr/lib
	ln -s usr/lib lib
	unpack "$HOST_SUITE" arm64 "linux-image-$release" "$headers" \
		"$(dependency "$HOST_SUITE" arm64 "$headers" -common)"
	unpack "$HOST_SUITE" "$HOST_ARCH" \
		"$(dependency "$HOST_SUITE" arm64 "$headers" ^linux-kbuild)"
	# The headers expect to be in /usr/src, and want pahole if vmlinux is there.
	sed -i "s,/usr/src/,$PWD&,g" "usr/src/$headers/Makefile"
	rm -f "usr/src/$headers/vmlinux"
	depmod -b . "$release"
	ln -s "usr/src/$headers" build
	ln -s "boot/vmlinuz-$release" Image
}

# configured_kernel FLAVOUR: print the directory of a kernel that need not have been compiled.
configured_kernel() {
	local series=6.12 parts dir
	case $1 in
	plain) parts=(base) ;;
	debug) parts=(base locks kasan) ;;
	kcsan) parts=(base kcsan) ;;
	oldest) series=6.1 parts=(base locks) ;;
	newest) series=newest parts=(base locks shared) ;;
	*) die "no kernel '$1': choose stock, plain, debug, kcsan, oldest or newest" ;;
	esac
	parts=("${parts[@]/#/$TESTING/config/}")
	parts=("${parts[@]/%/.config}")
	dir=$CACHE/kernel/$1-$(grep -hvE '^(# |$)' "${parts[@]}" "${KERNEL_RULES[@]}" | digest)
	cached "$dir" configure_kernel "$series" "${parts[@]}"
	echo "$dir"
}

# kernel FLAVOUR: print the kernel's directory, fetching or building it first.
kernel() {
	local dir=$CACHE/kernel/stock
	need_arm64_compiler
	if [ "$1" = stock ]; then
		need make kmod xz-utils libelf-dev
		cached "$dir" fetch_stock
	else
		dir=$(configured_kernel "$1")
		[ -e "$dir/Image" ] || compile_kernel "$dir"
	fi
	echo "$dir"
}
