// SPDX-License-Identifier: GPL-2.0-only
/* The timing of a bit-banged line: waits, edges, and how long it takes to rise. */

#include <linux/delay.h>
#include <linux/gpio/consumer.h>
#include <linux/ktime.h>
#include <linux/minmax.h>

#include "../core/compat.h"
#include "ports.h"
#include "timing.h"

#define QUICK_READ_NS	400
#define TIMED_READS	8
#define LOOK_SPIN_NS	(150 * NSEC_PER_USEC)
#define LOOK_STEP_NS	(200 * NSEC_PER_USEC)

/* Several at a time, for a coarse clock; and twice, since an interrupt lengthens one. */
unsigned int titan_time_read(struct gpio_desc *gpio)
{
	unsigned int best = UINT_MAX;

	for (unsigned int round = 0; round < 2; round++) {
		ktime_t start = ktime_get();

		for (unsigned int i = 0; i < TIMED_READS; i++)
			gpiod_get_value_cansleep(gpio);
		best = min_t(s64, best, ktime_sub(ktime_get(), start));
	}

	return best / TIMED_READS;
}

void titan_wait(unsigned int ns)
{
	unsigned long us = DIV_ROUND_UP(ns, NSEC_PER_USEC);

	/* fsleep() may take twice as long, and these waits set the bus's speed. */
	if (ns >= TITAN_SPIN_LIMIT_NS)
		usleep_range(us, us + us / 16);
	else if (ns)
		ndelay(ns);
}
EXPORT_SYMBOL_LEDDISP(titan_wait);

/*
 * A Pi 5 posts its writes over PCIe, where they can bunch up. A write is on its
 * way for no longer than a read takes, so a host with quick reads cannot do that.
 */
static bool may_post_writes(const struct titan_line *line)
{
	return line->read_ns > QUICK_READ_NS;
}

/* Set a line and hold it for @ns. Reading it back makes the wait start after the edge. */
int titan_line_set(const struct titan_line *line, bool high, unsigned int ns)
{
	int ret = gpiod_set_value_cansleep(line->gpio, high);

	if (!ret && may_post_writes(line))
		ret = gpiod_get_value_cansleep(line->gpio);
	if (ret < 0)
		return ret;

	titan_wait(ns);

	return 0;
}
EXPORT_SYMBOL_LEDDISP(titan_line_set);

/*
 * Release a line that is low, and watch it rise. The release is somewhere in its
 * call, and so is each look, so on a slow host the two bounds are far apart.
 * Return -ETIMEDOUT if it stays low.
 */
int titan_line_time_rise(const struct titan_line *line, bool open_drain, unsigned int limit_ns,
			 struct titan_rise *rise)
{
	ktime_t start = ktime_get(), released, before;
	int ret;

	ret = open_drain ? gpiod_set_value_cansleep(line->gpio, 1) :
			   gpiod_direction_input(line->gpio);
	released = ktime_get();
	*rise = (struct titan_rise){};

	for (before = released; !ret; before = ktime_get()) {
		ret = gpiod_get_value_cansleep(line->gpio);
		rise->most_ns = min_t(s64, ktime_sub(ktime_get(), start), limit_ns);
		if (before == released)
			rise->spent_ns = may_post_writes(line) ? rise->most_ns :
					 min_t(s64, ktime_sub(released, start), limit_ns);
		if (ret)
			break;

		rise->least_ns = min_t(s64, ktime_sub(before, released), limit_ns);
		if (rise->least_ns == limit_ns)
			return -ETIMEDOUT;

		if (rise->least_ns > LOOK_SPIN_NS)
			titan_wait(LOOK_STEP_NS);
	}

	return min(ret, 0);
}
EXPORT_SYMBOL_LEDDISP(titan_line_time_rise);
