// SPDX-License-Identifier: GPL-2.0-only
/*
 * An SPI controller on a Pi's SPI0 pins. Its edges are placed at exact times.
 * If simulating them takes longer than the wire would, its clock falls behind
 * the board's, so that the extra time never passes for a driver's wait.
 */

#include <linux/delay.h>
#include <linux/mm.h>
#include <linux/mod_devicetable.h>
#include <linux/platform_device.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>

#include "compat.h"
#include "sim.h"

enum { CE1 = 7, CE0, MISO, MOSI, SCLK };

/* How much longer than the wire the simulation has taken, in all. */
u64 sim_spi_excess_ns;

static s64 lag;
static int resting;

static s64 lock_bus(void)
{
	sim_lock();
	sim_skew = lag;

	return sim_now() - lag;
}

static void unlock_bus(void)
{
	sim_skew = 0;
	sim_unlock();
}

static enum sim_drive push(bool high)
{
	return high ? SIM_HIGH : SIM_LOW;
}

static void set_pin(int net, bool high)
{
	s64 now = lock_bus();

	sim_host_drive(net, push(high), now);
	unlock_bus();
}

/* The clock goes to its resting level well before a chip is selected. */
static void spi_select(struct spi_device *spi, bool high)
{
	if (!high && resting != (spi->mode & SPI_CPOL)) {
		resting = spi->mode & SPI_CPOL;
		set_pin(SCLK, resting);
		udelay(1);
	}

	set_pin(CE0 - spi_get_chipselect(spi, 0), high);
}

static void put_bit(const struct spi_device *spi, const u8 *tx, u8 mask, s64 now)
{
	bool high = tx && *tx & mask;

	if (spi->mode & SPI_3WIRE)
		sim_host_drive(MOSI, tx ? push(high) : SIM_FLOAT, now);
	else if (sim_options.spi_miso)
		sim_host_drive(MOSI, high ? SIM_WEAK_HIGH : SIM_WEAK_LOW, now);
	else
		sim_host_drive(MOSI, push(high), now);
}

static u8 shift_byte(const struct spi_device *spi, const u8 *tx, bool turn, s64 *now, s64 half)
{
	bool wired = spi->mode & SPI_3WIRE || sim_options.spi_miso, idle = spi->mode & SPI_CPOL;
	bool late = spi->mode & SPI_CPHA;
	u8 rx = 0;

	for (int i = 0; i < 8; i++) {
		u8 mask = spi->mode & SPI_LSB_FIRST ? 1 << i : 0x80 >> i;

		put_bit(spi, tx, mask, *now);
		if (late)
			sim_host_drive(SCLK, push(!idle), *now);

		*now += half;
		sim_host_drive(SCLK, push(late ? idle : !idle), *now);
		if (wired && sim_host_read(MOSI, *now))
			rx |= mask;

		*now += half;
		if (turn && i == 7)
			put_bit(spi, NULL, 0, *now);
		if (!late)
			sim_host_drive(SCLK, push(idle), *now);
	}

	return rx;
}

static bool dma_safe(const void *buf)
{
	return !buf || (virt_addr_valid(buf) && !object_is_on_stack(buf));
}

static bool fails_now(void)
{
	if (sim_options.spi_fail_in > 0) {
		sim_options.spi_fail_in--;
	} else if (!sim_options.spi_fail_in) {
		sim_options.spi_fail_in = --sim_options.spi_fail_count > 0 ? 0 : -1;
		return true;
	}

	return false;
}

static size_t spi_limit(struct spi_device *spi)
{
	return sim_options.max_transfer ?: SIZE_MAX;
}

static int spi_shift(struct spi_controller *controller, struct spi_device *spi,
		     struct spi_transfer *transfer)
{
	bool more = !spi_transfer_is_last(controller, transfer) && spi->mode & SPI_3WIRE;
	s64 half = DIV_ROUND_UP(NSEC_PER_SEC / 2, transfer->speed_hz), now, ahead;
	const u8 *tx = transfer->tx_buf;
	u8 *rx = transfer->rx_buf;
	int ret = 0;

	if (WARN(!dma_safe(tx) || !dma_safe(rx), "a buffer is not safe for DMA\n") ||
	    WARN(transfer->len > spi_limit(spi), "the transfer is too long\n"))
		return -EINVAL;

	half /= sim_options.spi_overclock ?: 1;
	now = lock_bus();
	for (unsigned int i = 0; i < transfer->len && !ret; i++) {
		u8 byte;

		if (fails_now()) {
			ret = -EIO;
			break;
		}

		byte = shift_byte(spi, tx ? &tx[i] : NULL, more && i + 1 == transfer->len, &now,
				  half);
		if (rx)
			rx[i] = byte;
	}
	ahead = now - (sim_now() - lag);
	unlock_bus();

	if (ahead > 20000)
		usleep_range(ahead / 1000 + 1, ahead / 1000 + 2);
	else if (ahead > 0)
		ndelay(ahead);
	else
		sim_spi_excess_ns -= ahead;

	lag = sim_now() - now;

	return ret;
}

static int spi_probe(struct platform_device *pdev)
{
	struct spi_controller *controller = devm_spi_alloc_host(&pdev->dev, 0);

	if (!controller)
		return -ENOMEM;

	lag = 0;
	resting = -1;
	set_pin(CE0, true);
	set_pin(CE1, true);

	controller->dev.of_node = pdev->dev.of_node;
	controller->bus_num = 0;
	controller->num_chipselect = 2;
	controller->max_speed_hz = 125000000;
	controller->bits_per_word_mask = SPI_BPW_MASK(8);
	controller->mode_bits = SPI_CPOL | SPI_CPHA | (sim_options.spi_lsb ? SPI_LSB_FIRST : 0) |
				(sim_options.spi_3wire ? SPI_3WIRE : 0);
	controller->set_cs = spi_select;
	controller->transfer_one = spi_shift;
	controller->max_transfer_size = spi_limit;

	return devm_spi_register_controller(&pdev->dev, controller);
}

struct platform_driver sim_spi_driver = {
	.driver = {
		.name = "leddisp-sim-spi",
		.of_match_table = (const struct of_device_id[]){
			{ .compatible = "leddisp,sim-spi" }, {}
		},
	},
	.probe = spi_probe,
};
