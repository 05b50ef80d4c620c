// SPDX-License-Identifier: GPL-2.0-only
/*
 * The board's time. On the ideal host only waits take any: instructions and
 * GPIO calls are free, so a limit holds only if the driver waits for it.
 */

#include <clocksource/arm_arch_timer.h>
#include <linux/atomic.h>
#include <linux/kallsyms.h>
#include <linux/kprobes.h>
#include <linux/ktime.h>
#include <linux/math64.h>

#include "sim.h"

/* How far the SPI controller's time is behind, while it drives the nets. */
s64 sim_skew;

static atomic64_t ideal_now;
static bool ideal_on;

s64 sim_now(void)
{
	return READ_ONCE(ideal_on) ? atomic64_read(&ideal_now) : ktime_get_ns();
}

static int count_spin(struct kprobe *probe, struct pt_regs *regs)
{
	atomic64_add(div_u64(regs->regs[0] * NSEC_PER_SEC, arch_timer_get_cntfrq()), &ideal_now);

	return 0;
}

static int count_sleep(struct kprobe *probe, struct pt_regs *regs)
{
	atomic64_add(regs->regs[0] * NSEC_PER_USEC, &ideal_now);

	return 0;
}

/* A driver that times its bus must get the same time. A look at the clock takes 10 ns. */
static int tell_time(struct kprobe *probe, struct pt_regs *regs)
{
	char caller[KSYM_SYMBOL_LEN];

	sprint_symbol_no_offset(caller, regs->regs[30]);
	if (!strstr(caller, "[leddisp_titan_"))
		return 0;

	regs->regs[0] = atomic64_add_return(10, &ideal_now);
	regs->pc = regs->regs[30];

	return 1;
}

int sim_clock_set_ideal(bool ideal)
{
	static struct kprobe spin, sleep, time;
	struct kprobe *probes[] = { &spin, &sleep, &time };
	int ret = 0;

	if (ideal == ideal_on)
		return 0;

	if (ideal) {
		spin = (struct kprobe){ .symbol_name = "__delay", .pre_handler = count_spin };
		sleep = (struct kprobe){
			.symbol_name = "usleep_range_state",
			.pre_handler = count_sleep,
		};
		time = (struct kprobe){ .symbol_name = "ktime_get", .pre_handler = tell_time };
		atomic64_set(&ideal_now, ktime_get_ns());
		ret = register_kprobes(probes, ARRAY_SIZE(probes));
	} else {
		unregister_kprobes(probes, ARRAY_SIZE(probes));
	}

	if (!ret)
		WRITE_ONCE(ideal_on, ideal);

	return ret;
}
