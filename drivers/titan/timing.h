/* SPDX-License-Identifier: GPL-2.0-only */
/* The timing of a bit-banged line. */
#ifndef TITAN_TIMING_H
#define TITAN_TIMING_H

#include <linux/ktime.h>
#include <linux/types.h>

struct gpio_desc;

/* A shorter wait is over before the scheduler could use it. */
#define TITAN_SPIN_LIMIT_NS	(20 * NSEC_PER_USEC)

/*
 * The rise of a released line, as the host sees it: after @least_ns, and by
 * @most_ns. Of that bound, titan_line_set() itself uses up @spent_ns.
 */
struct titan_rise {
	unsigned int least_ns;
	unsigned int most_ns;
	unsigned int spent_ns;
};

void titan_wait(unsigned int ns);
void titan_wait_since(ktime_t start, unsigned int ns);
int titan_line_set(struct gpio_desc *gpio, bool high, unsigned int ns);
int titan_line_time_rise(struct gpio_desc *gpio, bool open_drain, unsigned int limit_ns,
			 struct titan_rise *rise);

#endif
