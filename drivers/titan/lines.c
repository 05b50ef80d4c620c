// SPDX-License-Identifier: GPL-2.0-only
/* One CLK pin for several modules. gpiolib gives a pin to one owner only. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../core/compat.h"
#include "shared-clock.h"

static LIST_HEAD(clocks);
static DEFINE_MUTEX(clocks_lock);

/* Find a pin's controller and cells. The last cell, which holds flags, is left out. */
static int find_pin(struct device *dev, const char *property, struct fwnode_reference_args *pin)
{
	int ret;

	ret = fwnode_property_get_reference_args(dev_fwnode(dev), property, "#gpio-cells", 0, 0,
						 pin);
	if (ret)
		return ret;

	/* The node is only compared, and outlives every user of its pins. */
	fwnode_handle_put(pin->fwnode);
	if (pin->nargs > 1)
		pin->nargs--;

	return pin->nargs ? 0 : -EINVAL;
}

static bool same_pin(const struct fwnode_reference_args *a, const struct fwnode_reference_args *b)
{
	return a->fwnode == b->fwnode && !memcmp(a->args, b->args, a->nargs * sizeof(*a->args));
}

/* Return a pin's number on its controller, for messages. */
int titan_pin_number(struct device *dev, const char *property)
{
	struct fwnode_reference_args pin;

	return find_pin(dev, property, &pin) ?: pin.args[pin.nargs - 1];
}

static struct titan_clock *clock_get(struct device *dev)
{
	struct fwnode_reference_args pin;
	struct titan_clock *clock;
	struct gpio_desc *gpio;
	int ret;

	ret = find_pin(dev, "clk-gpios", &pin);
	if (ret)
		return ERR_PTR(ret);

	guard(mutex)(&clocks_lock);

	list_for_each_entry(clock, &clocks, link) {
		if (same_pin(&clock->pin, &pin)) {
			clock->users++;
			return clock;
		}
	}

	gpio = gpiod_get(dev, "clk", GPIOD_OUT_HIGH_OPEN_DRAIN);
	if (IS_ERR(gpio))
		return ERR_CAST(gpio);

	clock = kzalloc(sizeof(*clock), GFP_KERNEL);
	if (!clock) {
		gpiod_put(gpio);
		return ERR_PTR(-ENOMEM);
	}

	clock->gpio = gpio;
	clock->pin = pin;
	clock->users = 1;
	mutex_init(&clock->lock);
	list_add(&clock->link, &clocks);

	return clock;
}

static void clock_put(void *data)
{
	struct titan_clock *clock = data;

	guard(mutex)(&clocks_lock);

	if (--clock->users)
		return;

	list_del(&clock->link);
	gpiod_put(clock->gpio);
	mutex_destroy(&clock->lock);
	kfree(clock);
}

struct titan_clock *devm_titan_clock_get(struct device *dev)
{
	struct titan_clock *clock = clock_get(dev);
	int ret;

	if (IS_ERR(clock))
		return clock;

	ret = devm_add_action_or_reset(dev, clock_put, clock);

	return ret ? ERR_PTR(ret) : clock;
}
