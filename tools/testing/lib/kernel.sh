# SPDX-License-Identifier: GPL-2.0-only
# shellcheck shell=bash
# The kernels that tests run on. Each is a directory in the cache that holds
# Image and build, the directory to build modules against.

ARM64=(ARCH=arm64 CROSS_COMPILE=aarch64-linux-gnu-)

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

# How the kernel's own files are compiled. None of this changes how our modules are.
# The kernel has data races of its own, so only our modules are built for KCSAN. It still
# reports a value that the kernel changes under them.
KERNEL_FLAGS=(CFLAGS_KCSAN=)
# KASAN would spend a quarter of the guest's time on checking the other checkers: lockdep and
# what it calls, RCU's tree.c and update.c, debugobjects and the stack walker.
KERNEL_FLAGS+=({KASAN,UBSAN}_SANITIZE_{lockdep,trace_preemptirq,context_tracking,entry-common}.o=n
	{KASAN,UBSAN}_SANITIZE_{tree,update,debugobjects,stacktrace,return_address}.o=n)
KERNEL_FLAGS+=(CFLAGS_{delay,trace_preemptirq}.o="-include $TESTING/config/emulated.h"
	CFLAGS_i2c-algo-bit.o="-include $TESTING/config/emulated.h -DWAIT_START=start")

configure_kernel() {
	local source
	source=$(kernel_source "$1")
	shift
	cat "$@" >wanted.config
	quietly make -C "$source" O="$PWD/build" "${ARM64[@]}" \
		KCONFIG_ALLCONFIG="$PWD/wanted.config" allnoconfig
	# Options for other releases are marked; any other must have stuck.
	if sed '/^# Not in every release/,/^$/d' wanted.config | grep '^CONFIG_' |
		grep -vxFf build/.config; then
		die "the kernel's configuration lost the options above"
	fi
}

# compile_kernel DIR: unless its Image was made with today's flags. Descriptor 9 is its lock.
compile_kernel() {
	local flags
	flags=$(cat "$TESTING/config/emulated.h" - <<<"${KERNEL_FLAGS[*]//$TESTING/}" | sha256sum)
	take_lock 9 "$1"
	! grep -qsxF "$flags" "$1/flags" || return 0
	say "building a kernel in $1 (some minutes, once)"
	quietly make -C "$1/build" "${ARM64[@]}" -j"$JOBS" "${KERNEL_FLAGS[@]}" Image modules
	install -m 644 "$1/build/arch/arm64/boot/Image" "$1"
	echo "$flags" >"$1/flags"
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

# kernel FLAVOUR: print the kernel's directory, fetching or building it first.
kernel() {
	local series=6.12 parts dir
	need_arm64_compiler
	case $1 in
	stock)
		need make kmod xz-utils libelf-dev
		cached "$CACHE/kernel/stock" fetch_stock
		echo "$CACHE/kernel/stock"
		return
		;;
	debug) parts=(base locks kasan) ;;
	kcsan) parts=(base kcsan) ;;
	plain) parts=(base) ;;
	oldest) series=6.1 parts=(base locks) ;;
	newest) series=newest parts=(base locks shared) ;;
	*) die "no kernel '$1': choose stock, plain, debug, kcsan, oldest or newest" ;;
	esac
	parts=("${parts[@]/#/$TESTING/config/}")
	parts=("${parts[@]/%/.config}")
	dir=$CACHE/kernel/$1-$(cat "${parts[@]}" | grep ^CONFIG_ | sha256sum | cut -c1-8)
	cached "$dir" configure_kernel "$series" "${parts[@]}"
	compile_kernel "$dir" >&2 9>"$dir.lock"
	echo "$dir"
}
