// SPDX-License-Identifier: GPL-2.0-only
/* SPI0 of the Pis up to the 4, without DMA. */

#include <linux/bits.h>
#include <linux/minmax.h>
#include <linux/spi/spi.h>

#include "../sim.h"
#include "soc.h"

#define CORE_NS		4	/* 250 MHz */
#define NEARLY_FULL	48

enum { CONTROL = 0x00, DATA = 0x04, DIVIDER = 0x08 };

enum {
	LATE_PHASE = BIT(2), RESTS_HIGH = BIT(3), FLUSH = BIT(4) | BIT(5), ACTIVE = BIT(7),
	TELL_DONE = BIT(9), TELL_FULL = BIT(10), LISTEN = BIT(12), DONE = BIT(16),
	HAS_DATA = BIT(17), HAS_ROOM = BIT(18), WANTS_READING = BIT(19), FULL = BIT(20)
};

static struct sim_spi_port port = { .mosi = 10 };
static struct sim_fifo fifo;
static u32 control;

static u32 bcm_spi_read(unsigned int reg, s64 now)
{
	unsigned int received = sim_fifo_received(&fifo, now);

	if (reg == DATA)
		return sim_fifo_take(&fifo, now);

	return control | (control & ACTIVE && received == fifo.count ? DONE : 0) |
	       (received ? HAS_DATA : 0) | (fifo.count < SIM_FIFO_DEPTH ? HAS_ROOM : 0) |
	       (received >= NEARLY_FULL ? WANTS_READING : 0) |
	       (received == SIM_FIFO_DEPTH ? FULL : 0);
}

static void bcm_spi_write(unsigned int reg, u32 value, s64 now)
{
	u8 byte = value;

	if (reg == DIVIDER) {
		port.half = (value ?: 65536) * CORE_NS / 2;
	} else if (reg == DATA && control & ACTIVE) {
		sim_fifo_put(&fifo, &port, control & LISTEN ? NULL : &byte, now);
	} else if (reg == CONTROL) {
		control = value & (DONE - 1) & ~FLUSH;
		if (value & FLUSH)
			fifo.count = 0;

		port.mode = (value & LATE_PHASE ? SPI_CPHA : 0) |
			    (value & RESTS_HIGH ? SPI_CPOL : 0) |
			    (value & LISTEN ? SPI_3WIRE : 0);
		sim_spi_rest(&port, max(now, fifo.busy_until));
	}
}

static s64 bcm_spi_interrupt_at(s64 now)
{
	if (control & TELL_FULL && fifo.count >= NEARLY_FULL)
		return fifo.bytes[NEARLY_FULL - 1].end;

	return control & TELL_DONE && control & ACTIVE ? fifo.busy_until : SIM_NEVER;
}

struct sim_block sim_bcm_spi = {
	.base = 0x20204000,
	.read = bcm_spi_read,
	.write = bcm_spi_write,
	.interrupt_at = bcm_spi_interrupt_at,
};
