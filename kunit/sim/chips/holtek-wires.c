// SPDX-License-Identifier: GPL-2.0-only
/* The HT16D35A's SPI port and the HT16D35B's I2C port. */

#include "holtek.h"

static const struct sim_timing spi_write = {
	.high = 100, .low = 100, .period = 250, .setup = 50, .hold = 50,
};

/* The chip's data may take 350 ns to follow the falling edge. */
static const struct sim_timing spi_read = { .high = 100, .low = 350, .period = 250 };

static const struct sim_timing i2c_fast_mode = {
	.high = 600, .low = 1300, .period = 2500, .setup = 100,
};

static bool powered(struct holtek_sim *h, enum sim_pin pin, bool level, s64 now)
{
	if (pin == SIM_VDD || pin == SIM_LED_VDD) {
		holtek_sim_supply(h, pin, level, now);
		return false;
	}

	return h->chip.level[SIM_VDD];
}

static bool next_bit_out(struct holtek_sim *h, s64 now)
{
	if (!h->chip.bits) {
		h->out = holtek_sim_read(h, now);
		h->sending = true;
	}

	return h->out << h->chip.bits & 0x80;
}

static void spi_select_moved(struct holtek_sim *h, bool level, s64 now)
{
	struct sim_chip *chip = &h->chip;

	if (!level) {
		if (now - chip->changed[SIM_STB] < 100)
			sim_fault(chip, FAULT_STROBE_PULSE);
		sim_frame_begin(chip, now);
		holtek_sim_begin(h, now);
		h->sending = false;
		h->hurried = false;
	} else if (chip->in_frame) {
		if (now - chip->clock_rose < 2000)
			sim_fault(chip, FAULT_STROBE_HOLD);
		if (chip->bits)
			sim_fault(chip, FAULT_PARTIAL);
		holtek_sim_end(h);
		sim_frame_end(chip, now);
	}
}

/* From a byte's last rising edge to the next edge. No board is known to be read without it. */
static s64 byte_gap(const struct holtek_sim *h)
{
	return h->chip.gapless_hz && !h->reading ? 500000000 / h->chip.gapless_hz : 2000;
}

void holtek_sim_spi_edge(struct sim_chip *chip, enum sim_pin pin, bool level, s64 now)
{
	struct holtek_sim *h = to_holtek_sim(chip);

	if (!powered(h, pin, level, now))
		return;

	sim_check_edge(chip, pin, level, now, h->sending ? &spi_read : &spi_write);

	if (pin == SIM_STB)
		spi_select_moved(h, level, now);

	if (pin != SIM_CLK || !chip->in_frame)
		return;

	if (!level) {
		h->hurried = !chip->bits && now - chip->clock_rose < byte_gap(h);
		if (h->reading)
			sim_chip_drive(chip, next_bit_out(h, now) ? SIM_HIGH : SIM_LOW, now);
		return;
	}

	if (now - chip->frame_start < 50)
		sim_fault(chip, FAULT_STROBE_SETUP);

	/* Only now is it known that another byte follows. */
	if (h->hurried)
		sim_fault(chip, FAULT_BYTE_GAP);

	chip->shift = chip->shift << 1 | chip->level[SIM_DIO];
	chip->bits = (chip->bits + 1) % 8;
	if (!chip->bits && sim_byte_taken(chip, chip->shift) && !h->reading)
		holtek_sim_write(h, chip->shift, now);
}

static bool i2c_take(struct sim_chip *chip, u8 byte, s64 now)
{
	if (!chip->taken && byte >> 1 != chip->address)
		chip->deaf = true;

	if (!sim_byte_taken(chip, byte))
		return false;

	if (chip->taken)
		holtek_sim_write(to_holtek_sim(chip), byte, now);
	else if (!(byte & 1))
		holtek_sim_begin(to_holtek_sim(chip), now);

	return true;
}

static u8 i2c_give(struct sim_chip *chip, s64 now)
{
	return holtek_sim_read(to_holtek_sim(chip), now);
}

static void i2c_stop(struct sim_chip *chip)
{
	holtek_sim_end(to_holtek_sim(chip));
}

void holtek_sim_i2c_edge(struct sim_chip *chip, enum sim_pin pin, bool level, s64 now)
{
	static const struct sim_i2c_target target = { i2c_take, i2c_give, i2c_stop };

	if (!powered(to_holtek_sim(chip), pin, level, now))
		return;

	sim_check_edge(chip, pin, level, now, &i2c_fast_mode);
	sim_i2c_edge(chip, &target, pin, level, now);
}
