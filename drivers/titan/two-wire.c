// SPDX-License-Identifier: GPL-2.0-only
/*
 * The two-wire bus of the TM1637 and TM1640, on open-drain GPIOs.
 *
 * Modules differ a hundredfold in how fast their lines rise, so the driver
 * measures that. It measures again, and slows down, whenever a transaction fails.
 */

#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "pin.h"
#include "shared-clock.h"
#include "titan.h"

/* Half a clock period: 500 kHz at most for writing, under 250 kHz for reading. */
#define WRITE_HALF_NS		1000
#define READ_HALF_NS		2100
#define HOLD_NS			100

/*
 * We see a line as high near 0.4 VDD, and the chip at 0.7 VDD: 2.4 times later,
 * or up to 4.7 times behind a level shifter. In quarters:
 */
#define RISE_QUARTERS		19

/* A pin pulls down far harder than the resistor pulls up. */
#define FALL_DIVISOR		64

#define MEASUREMENTS		3
#define MEASURE_SPIN_NS		(150 * NSEC_PER_USEC)
#define MEASURE_STEP_NS		(200 * NSEC_PER_USEC)
#define MEASURE_LIMIT_NS	(2 * NSEC_PER_MSEC)

/* Five speeds, so that the core's five attempts try each. */
#define NUM_SPEEDS		5

/* Good transactions before a faster speed is tried; more after each vain try. */
#define MIN_PATIENCE		32
#define MAX_PATIENCE		100000

/* A chip that lost count holds DIO for a key byte and its ACK at most. */
#define RECOVERY_CLOCKS		10

struct line {
	struct gpio_desc *gpio;
	const char *name;
	int number;
	unsigned int rise_ns;
};

/**
 * struct two_wire - one chip's bus
 * @titan: the chip
 * @clock: the CLK pin, which other chips may share
 * @clk: CLK
 * @dio: DIO
 * @dio_level: what DIO has settled at, or -1 if the chip may have moved it
 * @error: the first error of this transaction; later steps are skipped
 * @stuck: the line that caused the last -ETIMEDOUT
 * @fixed_ns: the wait after every edge, if the device tree gives one
 * @fall_ns: the time for a line to fall
 * @measured: @fall_ns and the rise times are good
 * @slowdown: 0 for full speed, up to NUM_SPEEDS - 1
 * @good: transactions since the speed last changed
 * @patience: how many of them earn a faster speed
 * @trying: the last change of speed was upwards
 */
struct two_wire {
	struct titan titan;
	struct titan_clock *clock;
	struct line clk;
	struct line dio;
	int dio_level;
	int error;
	const struct line *stuck;
	unsigned int fixed_ns;
	unsigned int fall_ns;
	bool measured;
	unsigned int slowdown;
	unsigned int good;
	unsigned int patience;
	bool trying;
};

static struct two_wire *to_two_wire(struct titan *titan)
{
	return container_of(titan, struct two_wire, titan);
}

static void fail(struct two_wire *bus, int error)
{
	bus->error = bus->error ?: error;
}

static void set_line(struct two_wire *bus, const struct line *line, bool high, unsigned int ns)
{
	ns = (ns << bus->slowdown) + (high ? line->rise_ns : bus->fall_ns);
	fail(bus, titan_pin_set(line->gpio, high, ns));
}

static bool get_line(struct two_wire *bus, const struct line *line)
{
	int ret = gpiod_get_value_cansleep(line->gpio);

	fail(bus, min(ret, 0));

	return ret > 0;
}

static void fail_stuck(struct two_wire *bus, const struct line *line)
{
	if (!bus->error)
		bus->stuck = line;
	fail(bus, -ETIMEDOUT);
}

static void set_dio(struct two_wire *bus, bool high, unsigned int ns)
{
	if (bus->dio_level == high)
		titan_wait(ns << bus->slowdown);
	else
		set_line(bus, &bus->dio, high, ns);

	bus->dio_level = high;
}

/* One clock period, which starts and ends with CLK high. */
static void clock_bit(struct two_wire *bus, bool bit, unsigned int half_ns)
{
	set_line(bus, &bus->clk, false, HOLD_NS);
	set_dio(bus, bit, half_ns - HOLD_NS);
	set_line(bus, &bus->clk, true, half_ns);
}

/* A period in which the chip drives DIO, or lets it rise. */
static bool read_bit(struct two_wire *bus, unsigned int half_ns)
{
	bool bit;

	bus->dio_level = -1;
	clock_bit(bus, true, half_ns);
	bit = get_line(bus, &bus->dio);
	bus->dio_level = -1;

	return bit;
}

static void write_byte(struct two_wire *bus, u8 byte, unsigned int half_ns)
{
	for (unsigned int i = 0; i < BITS_PER_BYTE && !bus->error; i++)
		clock_bit(bus, byte & BIT(i), half_ns);

	if (!bus->error && bus->titan.variant->acks && read_bit(bus, half_ns))
		fail(bus, -ENXIO);
}

static u8 read_byte(struct two_wire *bus)
{
	u8 byte = 0;

	for (unsigned int i = 0; i < BITS_PER_BYTE; i++)
		byte |= read_bit(bus, READ_HALF_NS) << i;

	/* Whether a key byte is acknowledged is not certain, so it is not checked. */
	read_bit(bus, READ_HALF_NS);

	return byte;
}

/* A line that is stuck low would pass for an ACK. */
static void expect_idle(struct two_wire *bus)
{
	if (!get_line(bus, &bus->clk))
		fail_stuck(bus, &bus->clk);
	if (!get_line(bus, &bus->dio))
		fail_stuck(bus, &bus->dio);
}

static void run_transaction(struct two_wire *bus, const u8 *tx, size_t tx_len,
			    u8 *rx, size_t rx_len)
{
	unsigned int half_ns = rx_len ? READ_HALF_NS : WRITE_HALF_NS;

	expect_idle(bus);
	if (bus->error)
		return;

	/* Start: DIO falls while CLK is high. */
	bus->dio_level = -1;
	set_dio(bus, false, WRITE_HALF_NS);

	for (size_t i = 0; i < tx_len; i++)
		write_byte(bus, tx[i], half_ns);

	for (size_t i = 0; i < rx_len && !bus->error; i++)
		rx[i] = read_byte(bus);

	/* Stop: DIO rises while CLK is high. */
	clock_bit(bus, false, half_ns);
	set_dio(bus, true, WRITE_HALF_NS);

	expect_idle(bus);
}

/*
 * Return an upper bound: the clock starts before the release and stops after
 * the look that sees the line high. Lower *@look_ns to the time of the first.
 */
static unsigned int time_rise(struct two_wire *bus, const struct line *line,
			      unsigned int *look_ns)
{
	ktime_t start = ktime_get();

	fail(bus, gpiod_set_value_cansleep(line->gpio, 1));
	for (;;) {
		bool high = get_line(bus, line);
		unsigned int ns = min_t(s64, ktime_sub(ktime_get(), start), MEASURE_LIMIT_NS);

		*look_ns = min(*look_ns, ns);
		if (high || bus->error)
			return ns;

		/* We may have been preempted since the look. */
		if (ns == MEASURE_LIMIT_NS) {
			if (!get_line(bus, line))
				fail_stuck(bus, line);
			return ns;
		}

		if (ns > MEASURE_SPIN_NS)
			titan_wait(MEASURE_STEP_NS);
	}
}

static void measure_line(struct two_wire *bus, struct line *line)
{
	unsigned int best = MEASURE_LIMIT_NS, look_ns = MEASURE_LIMIT_NS;

	/* An interrupt can only lengthen a measurement, so the shortest is the best. */
	for (unsigned int i = 0; i < MEASUREMENTS && !bus->error; i++) {
		fail(bus, titan_pin_set(line->gpio, 0, TITAN_SPIN_LIMIT_NS));
		best = min(best, time_rise(bus, line, &look_ns));
		if (!bus->error)
			titan_wait(RISE_QUARTERS * best / 4 + READ_HALF_NS);
	}

	/* Setting a line and reading it back uses up as much of the wait as a look. */
	line->rise_ns = bus->error ? 0 : RISE_QUARTERS * best * (2 + bus->slowdown) / 8 - look_ns;
}

/* None of this looks like a start: DIO moves only while CLK is low. */
static void measure(struct two_wire *bus)
{
	if (!bus->fixed_ns)
		measure_line(bus, &bus->clk);

	for (unsigned int i = 0; i < RECOVERY_CLOCKS && !bus->error; i++) {
		if (get_line(bus, &bus->dio))
			break;
		set_line(bus, &bus->clk, false, READ_HALF_NS + bus->clk.rise_ns);
		set_line(bus, &bus->clk, true, READ_HALF_NS);
	}

	if (!bus->fixed_ns && !bus->error) {
		set_line(bus, &bus->clk, false, TITAN_SPIN_LIMIT_NS);
		measure_line(bus, &bus->dio);
		set_line(bus, &bus->clk, true, READ_HALF_NS);
		bus->fall_ns = max(bus->clk.rise_ns, bus->dio.rise_ns) / FALL_DIVISOR;
	}

	bus->measured = true;
}

/*
 * Each failure moves to the next slower speed. If the slowest fails too, speed
 * is not the trouble, and the round starts again.
 */
static void adapt(struct two_wire *bus)
{
	if (bus->error) {
		if (bus->trying && bus->patience < MAX_PATIENCE)
			bus->patience *= 4;
		bus->slowdown = (bus->slowdown + 1) % NUM_SPEEDS;
	} else if (bus->slowdown && ++bus->good >= bus->patience) {
		bus->slowdown--;
	} else {
		return;
	}

	bus->trying = !bus->error;
	bus->good = 0;
	bus->measured = false;
	if (bus->fixed_ns)
		bus->slowdown = 0;
}

static int two_wire_transfer(struct titan *titan, const u8 *tx, size_t tx_len,
			     u8 *rx, size_t rx_len)
{
	struct two_wire *bus = to_two_wire(titan);

	guard(mutex)(&bus->clock->lock);

	bus->error = 0;
	if (!bus->measured)
		measure(bus);
	if (!bus->error)
		run_transaction(bus, tx, tx_len, rx, rx_len);
	adapt(bus);

	return bus->error;
}

static void two_wire_explain(struct titan *titan, int error, char *buf, size_t size)
{
	struct two_wire *bus = to_two_wire(titan);

	if (error == -ENXIO)
		snprintf(buf, size,
			 "no ACK from the chip: check its power, CLK (GPIO %d) and DIO (GPIO %d)",
			 bus->clk.number, bus->dio.number);
	else if (error == -ETIMEDOUT && bus->stuck)
		snprintf(buf, size,
			 "no pull-up on %s (GPIO %d), or it is held low: check the module on CLK (GPIO %d) and DIO (GPIO %d)",
			 bus->stuck->name, bus->stuck->number, bus->clk.number, bus->dio.number);
}

static const struct titan_bus two_wire_bus = {
	.transfer = two_wire_transfer,
	.explain = two_wire_explain,
};

static int two_wire_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	struct two_wire *bus;
	int ret;

	bus = devm_kzalloc(dev, sizeof(*bus), GFP_KERNEL);
	if (!bus)
		return -ENOMEM;

	ret = titan_read_delay(dev, &bus->fixed_ns);
	if (ret)
		return ret;

	bus->fall_ns = bus->fixed_ns;
	bus->patience = MIN_PATIENCE;
	bus->clk = (struct line){ .name = "CLK", .rise_ns = bus->fixed_ns };
	bus->dio = (struct line){ .name = "DIO", .rise_ns = bus->fixed_ns };
	bus->clk.number = titan_pin_number(dev, "clk-gpios");
	bus->dio.number = titan_pin_number(dev, "dio-gpios");

	bus->clock = devm_titan_clock_get(dev);
	if (IS_ERR(bus->clock))
		return dev_err_probe(dev, PTR_ERR(bus->clock), "cannot get the CLK pin\n");

	bus->clk.gpio = bus->clock->gpio;
	bus->dio.gpio = devm_gpiod_get(dev, "dio", GPIOD_OUT_HIGH_OPEN_DRAIN);
	if (IS_ERR(bus->dio.gpio))
		return dev_err_probe(dev, PTR_ERR(bus->dio.gpio), "cannot get the DIO pin\n");

	return devm_titan_register(dev, &bus->titan, device_get_match_data(dev), &two_wire_bus);
}

static void two_wire_shutdown(struct platform_device *pdev)
{
	leddisp_shutdown(&pdev->dev);
}

static const struct of_device_id two_wire_of_ids[] = {
	TITAN_OF_ID("tm1637", TM1637),
	TITAN_OF_ID("tm1640", TM1640),
	{ }
};
MODULE_DEVICE_TABLE(of, two_wire_of_ids);

static struct platform_driver two_wire_driver = {
	.driver = {
		.name = "leddisp-titan-2wire",
		.of_match_table = two_wire_of_ids,
		.pm = pm_sleep_ptr(&leddisp_pm_ops),
	},
	.probe = two_wire_probe,
	.shutdown = two_wire_shutdown,
};
module_platform_driver(two_wire_driver);

MODULE_AUTHOR("The leddisp project");
MODULE_DESCRIPTION("TM1637 and TM1640 LED controllers on GPIO");
MODULE_LICENSE("GPL");
LEDDISP_IMPORT(LEDDISP);
