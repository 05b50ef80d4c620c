/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TITAN_SHARED_CLOCK_H
#define TITAN_SHARED_CLOCK_H

#include <linux/fwnode.h>
#include <linux/list.h>
#include <linux/mutex.h>

struct device;
struct gpio_desc;

/* A CLK pin. A two-wire chip ignores it until its own DIO signals a start. */
struct titan_clock {
	struct gpio_desc *gpio;
	struct mutex lock;	/* the pin, for one transaction */

	/* Private to shared-clock.c. */
	struct list_head link;
	struct fwnode_reference_args pin;
	unsigned int users;
};

struct titan_clock *devm_titan_clock_get(struct device *dev);
int titan_pin_number(struct device *dev, const char *property);

#endif
