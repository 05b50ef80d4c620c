/* SPDX-License-Identifier: GPL-2.0-only */
/* Included first in two files of the test kernels, to spare QEMU work that checks nothing. */

#include <linux/ftrace.h>
#include <linux/processor.h>

/* For a tracepoint that no test uses, the stack is walked whenever interrupts go on or off. */
#undef CALLER_ADDR1
#define CALLER_ADDR1 0UL

/* A delay's loop has a yield instruction, at which QEMU leaves the guest and runs its timers. */
#define cpu_relax() asm volatile("nop" ::: "memory")
