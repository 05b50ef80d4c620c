// SPDX-License-Identifier: GPL-2.0-only
/* The strobe bus on GPIOs. Every limit is kept by a wait, never by the host's slowness. */

#include <linux/device.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "pin.h"
#include "titan.h"

#define HOLD_NS		100

struct strobe_gpio {
	struct titan titan;
	struct gpio_desc *stb;
	struct gpio_desc *clk;
	struct gpio_desc *dio;
};

static int write_bytes(struct strobe_gpio *bus, const u8 *tx, size_t len)
{
	int ret = 0, level = -1;

	for (size_t i = 0; i < len * BITS_PER_BYTE && !ret; i++) {
		bool bit = tx[i / BITS_PER_BYTE] & BIT(i % BITS_PER_BYTE);

		if (bit == level)
			ret = titan_pin_set(bus->clk, 0, TITAN_STROBE_PULSE_NS);
		else
			ret = titan_pin_set(bus->clk, 0, HOLD_NS) ?:
			      titan_pin_set(bus->dio, bit, TITAN_STROBE_PULSE_NS - HOLD_NS);

		ret = ret ?: titan_pin_set(bus->clk, 1, TITAN_STROBE_PULSE_NS);
		level = bit;
	}

	return ret;
}

static int read_bytes(struct strobe_gpio *bus, u8 *rx, size_t len)
{
	int ret;

	ret = gpiod_direction_input(bus->dio);
	if (ret)
		return ret;

	titan_wait(TITAN_STROBE_TURN_NS);
	memset(rx, 0, len);

	for (size_t i = 0; i < len * BITS_PER_BYTE; i++) {
		ret = titan_pin_set(bus->clk, 0, TITAN_STROBE_READ_NS) ?:
		      titan_pin_set(bus->clk, 1, TITAN_STROBE_PULSE_NS) ?:
		      gpiod_get_value_cansleep(bus->dio);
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
	int ret, end;

	/* DIO is an input after a read, and CLK may be low after an error. */
	ret = gpiod_direction_output(bus->dio, 1) ?:
	      titan_pin_set(bus->clk, 1, 0) ?:
	      titan_pin_set(bus->stb, 1, TITAN_STROBE_PULSE_NS) ?:
	      write_bytes(bus, tx, tx_len);
	if (!ret && rx_len)
		ret = read_bytes(bus, rx, rx_len);

	titan_wait(TITAN_STROBE_GAP_NS - TITAN_STROBE_PULSE_NS);
	end = titan_pin_set(bus->stb, 0, TITAN_STROBE_GAP_NS);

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

	bus->stb = devm_gpiod_get(dev, "stb", GPIOD_ASIS);
	if (IS_ERR(bus->stb))
		return dev_err_probe(dev, PTR_ERR(bus->stb), "cannot get the STB pin\n");

	/* STB is active low on every chip, and none could report a forgotten flag. */
	if (!gpiod_is_active_low(bus->stb))
		gpiod_toggle_active_low(bus->stb);

	ret = gpiod_direction_output(bus->stb, 0) ?:
	      titan_pin_set(bus->stb, 0, TITAN_STROBE_GAP_NS);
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
