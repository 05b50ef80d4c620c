// SPDX-License-Identifier: GPL-2.0-only
/* The GPIO block of the BCM2835 and BCM2711, as far as the header's pins. */

#include <linux/bits.h>

#include "../sim.h"
#include "soc.h"

#define PINS	28

enum {
	SELECT = 0x00, SET = 0x1c, CLEAR = 0x28, LEVEL = 0x34, EVENT = 0x40, ON_RISE = 0x4c,
	ON_FALL = 0x58, PULL = 0x94, PULL_CLOCK = 0x98, PULLS_2711 = 0xe4, END = 0xf4
};

static u32 regs[END / 4], latch;

#define REG(offset) regs[(offset) / 4]

static bool is_output(int pin)
{
	return (REG(SELECT + pin / 10 * 4) >> pin % 10 * 3 & 7) == 1;
}

static void drive_pin(int pin, s64 now)
{
	sim_host_drive(pin, !is_output(pin) ? SIM_FLOAT : latch & BIT(pin) ? SIM_HIGH : SIM_LOW,
		       now);
}

static u32 gpio_read(unsigned int reg, s64 now)
{
	u32 levels = 0;

	if (reg != LEVEL)
		return REG(reg);

	for (int pin = 0; pin < PINS; pin++)
		levels |= sim_host_read(pin, now) << pin;

	return levels;
}

static void gpio_write(unsigned int reg, u32 value, s64 now)
{
	u32 changed = REG(reg) ^ value;

	REG(reg) = reg == EVENT ? REG(reg) & ~value : value;
	if (reg == SET || reg == CLEAR)
		latch = reg == SET ? latch | value : latch & ~value;

	for (int pin = 0; pin < PINS; pin++) {
		bool named = value & BIT(pin);

		if ((reg == SELECT + pin / 10 * 4 && changed >> pin % 10 * 3 & 7) ||
		    ((reg == SET || reg == CLEAR) && named && is_output(pin)))
			drive_pin(pin, now);
		else if (reg == PULL_CLOCK && named)
			sim_host_bias(pin, REG(PULL) == 2, now);
		else if (reg == PULLS_2711 + pin / 16 * 4)
			sim_host_bias(pin, (value >> pin % 16 * 2 & 3) == 1, now);
	}
}

static s64 gpio_interrupt_at(s64 now)
{
	return REG(EVENT) & (REG(ON_RISE) | REG(ON_FALL)) ? now : SIM_NEVER;
}

void sim_bcm_gpio_moved(int net, bool high)
{
	sim_lock();
	if (net < PINS)
		REG(EVENT) |= REG(high ? ON_RISE : ON_FALL) & BIT(net);
	sim_block_arm(&sim_bcm_gpio, sim_now());
	sim_unlock();
}

struct sim_block sim_bcm_gpio = {
	.base = 0x20200000,
	.read = gpio_read,
	.write = gpio_write,
	.interrupt_at = gpio_interrupt_at,
};
