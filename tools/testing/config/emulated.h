/* SPDX-License-Identifier: GPL-2.0-only */
/* Included first in a few files of the test kernels, to spare QEMU work that checks nothing. */

#include <linux/ftrace.h>
#include <linux/jiffies.h>
#include <linux/processor.h>

/* For a tracepoint that no test uses, the stack is walked whenever interrupts go on or off. */
#undef CALLER_ADDR1
#define CALLER_ADDR1 0UL

/*
 * cpu_relax() is a yield instruction, at which QEMU leaves the guest and runs its timers. A nop
 * takes the guest as long, and costs QEMU nothing. So once a wait that began at the jiffy
 * WAIT_START has lasted a whole tick, as only one for a stuck line does, it looks every 10 us.
 */
static __always_inline void pass_time(bool stuck)
{
	int i;

	asm volatile("nop" ::: "memory");
	for (i = 0; stuck && i < 25; i++)
		asm volatile(".rept 400\n nop\n .endr");
}

#ifdef WAIT_START
#define cpu_relax() pass_time(time_after(jiffies, WAIT_START + 1))
#else
#define cpu_relax() pass_time(false)
#endif
