// SPDX-License-Identifier: GPL-2.0-only
/* The strobe bus on GPIOs. Every limit is kept by a wait, never by the host's slowness. */

#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "pin.h"
#include "titan.h"

#define HOLD_NS		100
#define SETUP_NS	100
#define OUTPUT_NS	300	/* from a falling clock until the chip has let DIO go */

/* The Pi's weakest pull-up takes 7.8 us. */
#define RISE_LIMIT_NS	(20 * NSEC_PER_USEC)

struct strobe_gpio {
	struct titan titan;
	struct gpio_desc *stb;
	struct gpio_desc *clk;
	struct gpio_desc *dio;
	unsigned int delay_ns;
};

/* Bring a wire to a level, and hold it there for @ns as the chip sees it. */
static int set_wire(struct strobe_gpio *bus, struct gpio_desc *pin, bool high, unsigned int ns)
{
	return titan_pin_set(pin, high != (pin == bus->stb),
			     ns + (bus->delay_ns ?: high ? TITAN_SHIFTER_NS : 0));
}

static int write_bytes(struct strobe_gpio *bus, const u8 *tx, size_t len)
{
	int ret = 0, level = -1;

	for (size_t i = 0; i < len * BITS_PER_BYTE && !ret; i++) {
		bool bit = tx[i / BITS_PER_BYTE] & BIT(i % BITS_PER_BYTE);

		if (bit == level)
			ret = set_wire(bus, bus->clk, 0, TITAN_STROBE_PULSE_NS);
		else
			ret = set_wire(bus, bus->clk, 0, TITAN_STROBE_PULSE_NS - SETUP_NS) ?:
			      set_wire(bus, bus->dio, bit, SETUP_NS);

		ret = ret ?: set_wire(bus, bus->clk, 1, TITAN_STROBE_PULSE_NS);
		level = bit;
	}

	return ret;
}

/* A chip's ones are left to the pull-up. Return how long that takes, at the most. */
static int time_pull_up(struct strobe_gpio *bus)
{
	ktime_t start;
	int ret;

	ret = gpiod_direction_output(bus->dio, 0) ?: set_wire(bus, bus->dio, 0, HOLD_NS);
	start = ktime_get();
	ret = ret ?: gpiod_direction_input(bus->dio);

	while (!ret && ktime_sub(ktime_get(), start) < RISE_LIMIT_NS)
		ret = gpiod_get_value_cansleep(bus->dio);

	return ret < 0 ? ret : min_t(s64, ktime_sub(ktime_get(), start), RISE_LIMIT_NS);
}

static int read_bytes(struct strobe_gpio *bus, u8 *rx, size_t len, unsigned int rise_ns)
{
	int ret;

	ret = gpiod_direction_input(bus->dio);
	if (ret)
		return ret;

	titan_wait(TITAN_STROBE_TURN_NS - TITAN_STROBE_PULSE_NS);
	memset(rx, 0, len);

	for (size_t i = 0; i < len * BITS_PER_BYTE; i++) {
		ktime_t valid;

		ret = titan_pin_set(bus->clk, 0, 0);
		valid = ktime_add_ns(ktime_get(), OUTPUT_NS + rise_ns + bus->delay_ns);
		titan_wait(TITAN_STROBE_PULSE_NS + bus->delay_ns);
		ret = ret ?: set_wire(bus, bus->clk, 1, TITAN_STROBE_PULSE_NS);
		titan_wait(max_t(s64, ktime_sub(valid, ktime_get()), 0));
		ret = ret ?: gpiod_get_value_cansleep(bus->dio);
		if (ret < 0)
			return ret;

		rx[i / BITS_PER_BYTE] |= ret << (i % BITS_PER_BYTE);
	}

	return 0;
}

static int strobe_gpio_transfer(struct titan *titan, const u8 *tx, size_t tx_len,
				u8 *rx, size_t rx_len)
{
	struct strobe_gpio *bus = container_of(titan, struct strobe_gpio, titan);
	int rise_ns = rx_len ? time_pull_up(bus) : 0, ret, end;

	if (rise_ns < 0)
		return rise_ns;

	/* DIO is an input after a read, and CLK may be low after an error. */
	ret = gpiod_direction_output(bus->dio, 1) ?:
	      set_wire(bus, bus->clk, 1, 0) ?:
	      set_wire(bus, bus->stb, 0, TITAN_STROBE_PULSE_NS) ?:
	      write_bytes(bus, tx, tx_len);
	if (!ret && rx_len)
		ret = read_bytes(bus, rx, rx_len, rise_ns);

	titan_wait(TITAN_STROBE_GAP_NS - TITAN_STROBE_PULSE_NS);
	end = set_wire(bus, bus->stb, 1, TITAN_STROBE_GAP_NS);

	return ret ?: end;
}

static const struct titan_bus strobe_gpio_bus = {
	.transfer = strobe_gpio_transfer,
};

static int strobe_gpio_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct strobe_gpio *bus;
	int ret;

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	ret = titan_read_delay(dev, &bus->delay_ns);
	if (ret)
		return ret;

	bus->stb = devm_gpiod_get(dev, "stb", GPIOD_ASIS);
	if (IS_ERR(bus->stb))
		return dev_err_probe(dev, PTR_ERR(bus->stb), "cannot get the STB pin\n");

	/* STB is active low on every chip, and none could report a forgotten flag. */
	if (!gpiod_is_active_low(bus->stb))
		gpiod_toggle_active_low(bus->stb);

	ret = gpiod_direction_output(bus->stb, 0) ?:
	      set_wire(bus, bus->stb, 1, TITAN_STROBE_GAP_NS);
	if (ret)
		return dev_err_probe(dev, ret, "cannot drive the STB pin\n");

	bus->clk = devm_gpiod_get(dev, "clk", GPIOD_OUT_HIGH);
	if (IS_ERR(bus->clk))
		return dev_err_probe(dev, PTR_ERR(bus->clk), "cannot get the CLK pin\n");

	bus->dio = devm_gpiod_get(dev, "dio", GPIOD_OUT_HIGH);
	if (IS_ERR(bus->dio))
		return dev_err_probe(dev, PTR_ERR(bus->dio), "cannot get the DIO pin\n");

	return devm_titan_register(dev, &bus->titan, device_get_match_data(dev), &strobe_gpio_bus);
}

static void strobe_gpio_shutdown(struct platform_device *pdev)
{
	leddisp_shutdown(&pdev->dev);
}

static const struct of_device_id strobe_gpio_of_ids[] = {
	TITAN_OF_ID("tm1628", TM1628),
	TITAN_OF_ID("tm1629a", TM1629A),
	TITAN_OF_ID("tm1629b", TM1629B),
	TITAN_OF_ID("tm1638", TM1638),
	{ }
};
MODULE_DEVICE_TABLE(of, strobe_gpio_of_ids);

static struct platform_driver strobe_gpio_driver = {
	.driver = {
		.name = "leddisp-titan-gpio",
		.of_match_table = strobe_gpio_of_ids,
		.pm = pm_sleep_ptr(&leddisp_pm_ops),
	},
	.probe = strobe_gpio_probe,
	.shutdown = strobe_gpio_shutdown,
};
module_platform_driver(strobe_gpio_driver);

MODULE_AUTHOR("The leddisp project");
MODULE_DESCRIPTION("TM1628, TM1629A, TM1629B and TM1638 LED controllers on GPIO");
MODULE_LICENSE("GPL");
LEDDISP_IMPORT(LEDDISP);
