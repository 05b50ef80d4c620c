/* SPDX-License-Identifier: GPL-2.0-only */
/* What the two bit-banged buses share. */
#ifndef TITAN_PIN_H
#define TITAN_PIN_H

#include <linux/delay.h>
#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/math.h>
#include <linux/property.h>
#include <linux/time64.h>

#include "../core/compat.h"

#define TITAN_MAX_DELAY_US	10000

/* A shorter wait is over before the scheduler could use it. */
#define TITAN_SPIN_LIMIT_NS	(20 * NSEC_PER_USEC)

static inline void titan_wait(unsigned int ns)
{
	unsigned long us = DIV_ROUND_UP(ns, NSEC_PER_USEC);

	/* fsleep() may take twice as long, and these waits set the bus's speed. */
	if (ns < TITAN_SPIN_LIMIT_NS)
		ndelay(ns);
	else
		usleep_range(us, us + us / 16);
}

/*
 * Set a pin and hold it for @ns. A Pi 5 posts its writes over PCIe, where they
 * can bunch up; reading the pin back makes sure that the wait starts after it.
 */
static inline int titan_pin_set(struct gpio_desc *pin, int value, unsigned int ns)
{
	int ret;

	ret = gpiod_set_value_cansleep(pin, value) ?: gpiod_get_value_cansleep(pin);
	if (ret < 0)
		return ret;

	titan_wait(ns);

	return 0;
}

static inline int titan_read_delay(struct device *dev, unsigned int *ns)
{
	u32 us = 0;

	device_property_read_u32(dev, "titanmec,edge-delay-us", &us);
	if (us > TITAN_MAX_DELAY_US)
		return dev_err_probe(dev, -EINVAL, "titanmec,edge-delay-us must be 0 to %u\n",
				     TITAN_MAX_DELAY_US);

	*ns = us * NSEC_PER_USEC;

	return 0;
}

#endif
