// SPDX-License-Identifier: GPL-2.0-only
/* Which chip has which GPIO, and whose turn it is on the lines that they share. */

#include <linux/device.h>
#include <linux/gpio/consumer.h>
#include <linux/property.h>
#include <linux/rwsem.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "../core/compat.h"
#include "ports.h"

#define MAX_DELAY_US	10000

struct shared_line {
	struct titan_line line;
	struct fwnode_reference_args pin;
	unsigned int users;
};

static const struct {
	const char *name, *id, *property;
} roles[TITAN_NUM_ROLES] = {
	[TITAN_STB] = { "STB", "stb", "stb-gpios" },
	[TITAN_CLK] = { "CLK", "clk", "clk-gpios" },
	[TITAN_DIO] = { "DIO", "dio", "dio-gpios" },
};

/* Transactions hold this for reading. */
static DECLARE_RWSEM(ports_lock);
static LIST_HEAD(ports);

void titan_port_lock(struct titan_port *port)
{
	down_read(&ports_lock);
	mutex_lock(&port->owner->lock);
}
EXPORT_SYMBOL_LEDDISP(titan_port_lock);

void titan_port_unlock(struct titan_port *port)
{
	mutex_unlock(&port->owner->lock);
	up_read(&ports_lock);
}
EXPORT_SYMBOL_LEDDISP(titan_port_unlock);

/* Chips with no line in common must take turns too, if a third has a line of each. */
static void choose_owners(void)
{
	struct titan_port *a, *b, *c;

	list_for_each_entry(a, &ports, link)
		a->owner = a;

	list_for_each_entry(a, &ports, link) {
		list_for_each_entry(b, &ports, link) {
			struct titan_port *old = b->owner;

			if (a->lines[TITAN_CLK] != b->lines[TITAN_CLK] &&
			    a->lines[TITAN_DIO] != b->lines[TITAN_DIO])
				continue;

			list_for_each_entry(c, &ports, link)
				if (c->owner == old)
					c->owner = a->owner;
		}
	}
}

static struct shared_line *to_shared(struct titan_line *line)
{
	return container_of(line, struct shared_line, line);
}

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

static bool is_pin(struct titan_line *line, const struct fwnode_reference_args *pin)
{
	return line && to_shared(line)->pin.fwnode == pin->fwnode &&
	       !memcmp(to_shared(line)->pin.args, pin->args, pin->nargs * sizeof(*pin->args));
}

static bool has_pin(const struct titan_port *port, const struct fwnode_reference_args *pin)
{
	for (enum titan_role role = 0; role < TITAN_NUM_ROLES; role++)
		if (is_pin(port->lines[role], pin))
			return true;

	return false;
}

static int raise_line(struct gpio_desc *gpio, enum titan_role role)
{
	/*
	 * With CONFIG_GPIO_SHARED, gpiolib takes a shared pin to be open drain in hardware, and
	 * drives it high until it is first set.
	 */
	if (role != TITAN_STB)
		return gpiod_set_value_cansleep(gpio, 1);

	/* STB is active low on every chip, and none could report a forgotten flag. */
	if (gpiod_is_active_low(gpio))
		gpiod_toggle_active_low(gpio);

	return gpiod_direction_output(gpio, 1);
}

static struct gpio_desc *request_gpio(struct device *dev, struct titan_port *port,
				      enum titan_role role)
{
	enum gpiod_flags flags = GPIOD_OUT_HIGH_OPEN_DRAIN;
	struct gpio_desc *gpio;
	int ret;

	if (role == TITAN_STB)
		flags = GPIOD_ASIS;
	else if (port->lines[TITAN_STB])
		flags = GPIOD_OUT_HIGH;

	gpio = gpiod_get(dev, roles[role].id, flags);
	if (IS_ERR(gpio))
		return gpio;

	ret = raise_line(gpio, role);
	if (ret)
		gpiod_put(gpio);

	return ret ? ERR_PTR(ret) : gpio;
}

static int request_line(struct device *dev, struct titan_port *port, enum titan_role role,
			const struct fwnode_reference_args *pin)
{
	struct shared_line *shared = kzalloc(sizeof(*shared), GFP_KERNEL);
	struct gpio_desc *gpio;

	if (!shared)
		return -ENOMEM;

	gpio = request_gpio(dev, port, role);
	if (IS_ERR(gpio)) {
		kfree(shared);
		return PTR_ERR(gpio);
	}

	shared->line = (struct titan_line){
		.gpio = gpio,
		.name = roles[role].name,
		.number = pin->args[pin->nargs - 1],
	};
	shared->pin = *pin;
	shared->users = 1;
	port->lines[role] = &shared->line;

	return 0;
}

/*
 * Only CLK and DIO are shared, each in one role and on one kind of bus. The rest is
 * refused here, since with CONFIG_GPIO_SHARED gpiolib gives a pin to all who ask.
 */
static int get_line(struct device *dev, struct titan_port *port, enum titan_role role)
{
	struct fwnode_reference_args pin;
	struct titan_port *other;
	int ret;

	ret = find_pin(dev, roles[role].property, &pin);
	if (ret)
		return ret;

	if (has_pin(port, &pin))
		return -EBUSY;

	list_for_each_entry(other, &ports, link) {
		if (!has_pin(other, &pin))
			continue;

		if (role == TITAN_STB || !is_pin(other->lines[role], &pin) ||
		    !other->lines[TITAN_STB] != !port->lines[TITAN_STB])
			return -EBUSY;

		port->lines[role] = other->lines[role];
		to_shared(port->lines[role])->users++;
		return 0;
	}

	return request_line(dev, port, role, &pin);
}

static int get_lines(struct device *dev, struct titan_port *port, bool strobe)
{
	struct titan_port *other;

	/* STB comes first, so that the chip is deaf while the others are set up. */
	for (enum titan_role role = strobe ? TITAN_STB : TITAN_CLK; role < TITAN_NUM_ROLES;
	     role++) {
		int ret = get_line(dev, port, role);

		if (ret)
			return dev_err_probe(dev, ret, "cannot get the %s pin\n", roles[role].name);
	}

	list_for_each_entry(other, &ports, link)
		if (!memcmp(other->lines, port->lines, sizeof(port->lines)))
			return dev_err_probe(dev, -EBUSY,
					     "two-wire chips may share CLK or DIO, but not both\n");

	list_add_tail(&port->link, &ports);
	choose_owners();

	return 0;
}

static void put_lines(struct titan_port *port)
{
	for (int role = TITAN_NUM_ROLES; role--;) {
		if (port->lines[role] && !--to_shared(port->lines[role])->users) {
			gpiod_put(port->lines[role]->gpio);
			kfree(to_shared(port->lines[role]));
		}
	}
}

static void port_release(void *data)
{
	struct titan_port *port = data;

	down_write(&ports_lock);
	list_del(&port->link);
	choose_owners();
	put_lines(port);
	up_write(&ports_lock);
}

int devm_titan_port_get(struct device *dev, struct titan_port *port, bool strobe)
{
	u32 delay_us = 0;
	int ret;

	device_property_read_u32(dev, "titanmec,edge-delay-us", &delay_us);
	if (delay_us > MAX_DELAY_US)
		return dev_err_probe(dev, -EINVAL, "titanmec,edge-delay-us must be 0 to %u\n",
				     MAX_DELAY_US);

	port->delay_ns = delay_us * NSEC_PER_USEC;
	ret = devm_mutex_init(dev, &port->lock);
	if (ret)
		return ret;

	/* A chip that is refused gives its lines back before another can ask for them. */
	down_write(&ports_lock);
	ret = get_lines(dev, port, strobe);
	if (ret)
		put_lines(port);
	up_write(&ports_lock);

	return ret ?: devm_add_action_or_reset(dev, port_release, port);
}
EXPORT_SYMBOL_LEDDISP(devm_titan_port_get);
