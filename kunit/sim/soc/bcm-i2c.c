// SPDX-License-Identifier: GPL-2.0-only
/* I2C1 of the Pis up to the 4. It takes a step, such as a byte, whenever the last has ended. */

#include <linux/bits.h>
#include <linux/string.h>

#include "../sim.h"
#include "soc.h"

#define CORE_NS	4	/* 250 MHz */
#define DEPTH	16

enum { SDA = 2, SCL };
enum { CONTROL = 0x00, STATUS = 0x04, LENGTH = 0x08, ADDRESS = 0x0c, DATA = 0x10, DIVIDER = 0x14 };

enum {
	READ_IT = BIT(0), FLUSH = BIT(4) | BIT(5), START = BIT(7), TELL_DONE = BIT(8),
	TELL_LOW = BIT(9), TELL_HIGH = BIT(10)
};

enum {
	ACTIVE = BIT(0), DONE = BIT(1), WANTS_WRITING = BIT(2), WANTS_READING = BIT(3),
	HAS_ROOM = BIT(4), HAS_DATA = BIT(5), NO_ACK = BIT(8)
};

static u32 regs[8], flags;
static u8 fifo[DEPTH];
static unsigned int count, left;
static enum { IDLE, MOVING, STOPPING } phase;
static bool start_due, reading, refused;
static s64 at;		/* the end of the last step */

#define REG(offset) regs[(offset) / 4]

/* Set a line, and let a quarter of a period pass. */
static void quarter(int net, bool high)
{
	sim_host_drive(net, high ? SIM_FLOAT : SIM_LOW, at);
	at += REG(DIVIDER) * CORE_NS / 4;
}

static bool clock_bit(bool bit)
{
	quarter(SCL, false);
	quarter(SDA, bit);
	quarter(SCL, true);
	bit = sim_host_read(SDA, at);
	quarter(SCL, true);

	return bit;
}

/* Eight bits and the acknowledge, out and in. */
static unsigned int clock_byte(unsigned int bits)
{
	for (int i = 0; i < 9; i++)
		bits = bits << 1 | clock_bit(bits & 0x100);

	return bits & 0x1ff;
}

static u8 pop(void)
{
	u8 byte = fifo[0];

	if (count)
		memmove(fifo, fifo + 1, --count);

	return byte;
}

/* Return false if there is nothing to do. */
static bool step(void)
{
	if (phase == STOPPING) {
		flags |= DONE | (refused ? NO_ACK : 0);
		phase = IDLE;
	} else if (phase == MOVING && (refused || (!left && !start_due))) {
		clock_bit(false);
		quarter(SDA, true);
		start_due = false;
		phase = STOPPING;
	} else if (phase == MOVING && left) {
		if (count == (reading ? DEPTH : 0))
			return false;

		if (reading)
			fifo[count++] = clock_byte(0x1fe | (left == 1)) >> 1;
		else
			refused = clock_byte(pop() << 1 | 1) & 1;
		left--;
	} else if (start_due) {
		if (phase == MOVING)
			clock_bit(true);
		quarter(SDA, false);
		quarter(SDA, false);
		start_due = false;
		phase = MOVING;
		reading = REG(CONTROL) & READ_IT;
		left = REG(LENGTH);
		refused = clock_byte(REG(ADDRESS) << 2 | reading << 1 | 1) & 1;
	} else {
		return false;
	}

	return true;
}

static u32 status_at(s64 now)
{
	bool moving;

	while (at <= now && step())
		;
	if (at < now)
		at = now;

	moving = phase == MOVING;

	return flags | (phase == IDLE ? 0 : ACTIVE) | (count < DEPTH ? HAS_ROOM : 0) |
	       (count ? HAS_DATA : 0) |
	       (moving && !reading && count < DEPTH / 4 && count < left ? WANTS_WRITING : 0) |
	       (moving && reading && count >= DEPTH * 3 / 4 ? WANTS_READING : 0);
}

static u32 i2c_read(unsigned int reg, s64 now)
{
	u32 status = status_at(now);

	return reg == STATUS ? status : reg == DATA ? pop() : REG(reg);
}

static void i2c_write(unsigned int reg, u32 value, s64 now)
{
	status_at(now);
	REG(reg) = value;

	if (reg == DATA && count < DEPTH)
		fifo[count++] = value;
	if (reg == STATUS)
		flags &= ~value;
	if (reg == CONTROL && value & FLUSH)
		count = 0;
	if (reg == CONTROL && value & START)
		start_due = true;
}

static s64 i2c_interrupt_at(s64 now)
{
	u32 status = status_at(now), control = REG(CONTROL);

	if ((control & TELL_DONE && status & DONE) ||
	    (control & TELL_LOW && status & WANTS_WRITING) ||
	    (control & TELL_HIGH && status & WANTS_READING) ||
	    (control & (TELL_LOW | TELL_HIGH) && status & NO_ACK))
		return now;

	return at > now ? at : SIM_NEVER;
}

struct sim_block sim_bcm_i2c = {
	.base = 0x20804000,
	.read = i2c_read,
	.write = i2c_write,
	.interrupt_at = i2c_interrupt_at,
};
