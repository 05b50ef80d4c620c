# SPDX-License-Identifier: GPL-2.0-only
# How the test kernels' own files are compiled; make reads this before each of their makefiles.
# None of it applies to our modules, which get every check.

emulated := -include $(dir $(lastword $(MAKEFILE_LIST)))emulated.h
%/delay.o %/trace_preemptirq.o: ccflags-y += $(emulated)
%/i2c-algo-bit.o: ccflags-y += $(emulated) -DWAIT_START=start

# The kernel has data races of its own, so only our modules are built for KCSAN. It still
# reports a value that the kernel changes under them.
override CFLAGS_KCSAN :=

# Under KASAN and UBSAN a file takes 50% longer to compile, and runs far slower. So they leave out
# the code that starts and runs programs. Of the drivers' memory, that code sees only the pages of
# a framebuffer, which DEBUG_VM checks, and the bytes of our tracepoint, which we copy ourselves.
unchecked := arch/% init/% mm/% fs/proc/% fs/ramfs/% kernel/futex/% kernel/sched/fair.o \
	     kernel/sched/build_policy.o drivers/clk/% drivers/clocksource/% drivers/irqchip/% \
	     drivers/rtc/% drivers/tty/serial/% drivers/char/% lib/crypto/% lib/maple_tree.o \
	     kernel/trace/% kernel/dma/% \
	     $(patsubst %,kernel/%.o,cred exit fork ptrace signal sys sysctl) \
	     $(patsubst %,fs/%.o,binfmt_elf dcache exec fcntl file file_table inode locks namei \
		namespace open pipe splice stat super xattr)

# They leave out the other checkers too: lockdep and what it calls, RCU's tree.c and update.c,
# debugobjects and the stack walker.
unchecked += %/lockdep.o %/context_tracking.o kernel/rcu/tree.o kernel/rcu/update.o \
	     %/debugobjects.o %/stacktrace.o

$(unchecked): KASAN_SANITIZE := n
$(unchecked): UBSAN_SANITIZE := n

# This one has kmemdup() and memdup_user(), which the drivers do hand their buffers.
KASAN_SANITIZE_util.o := y
