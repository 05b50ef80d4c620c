// SPDX-License-Identifier: GPL-2.0-only
/* How the Titan chips turn edges into bytes, and key bytes into levels. */

#include "titan.h"

static const struct sim_timing two_wire_write = {
	.high = 1000, .low = 400, .period = 2000, .setup = 100, .hold = 100,
};

static const struct sim_timing two_wire_read = {
	.high = 1000, .low = 400, .period = 4001, .setup = 100, .hold = 100,
};

static const struct sim_timing strobe = {
	.high = 500, .low = 500, .period = 1000, .setup = 100, .hold = 100,
};

static const struct sim_timing strobe_read = { .high = 500, .low = 500, .period = 1000 };

static void shift_in(struct sim_chip *chip)
{
	chip->shift = chip->shift >> 1 | chip->level[SIM_DIO] << 7;
}

/* The output is open drain. */
static void put_key_bit(struct titan_sim *t, s64 now)
{
	int byte = t->key_bit / 8, bit = t->key_bit++ % 8;

	/* Nothing says what follows the last bit, so take the least helpful. */
	if (byte >= t->spec->key_bytes) {
		sim_chip_drive(&t->chip, SIM_LOW, now);
		return;
	}

	if (!bit)
		sim_byte_taken(&t->chip, t->key_bytes[byte]);
	sim_chip_drive(&t->chip, t->key_bytes[byte] >> bit & 1 ? SIM_FLOAT : SIM_LOW, now);
}

static void two_wire_clock_fell(struct titan_sim *t, s64 now)
{
	struct sim_chip *chip = &t->chip;

	if (chip->bits == 8) {
		bool taken = t->reading || titan_sim_byte(t, chip->shift, now);

		if (!t->spec->acknowledges)
			chip->bits = 0;
		else if (taken)
			sim_chip_drive(chip, SIM_LOW, now);
		return;
	}

	if (chip->bits == 9) {
		chip->bits = 0;
		if (t->key_bit == 8)
			t->reading = false;
		if (!t->reading)
			sim_chip_drive(chip, SIM_FLOAT, now);
	}

	if (t->reading)
		put_key_bit(t, now);
}

void titan_sim_two_wire_edge(struct sim_chip *chip, enum sim_pin pin, bool level, s64 now)
{
	struct titan_sim *t = to_titan_sim(chip);

	sim_check_edge(chip, pin, level, now,
		       t->reading && t->key_bit ? &two_wire_read : &two_wire_write);

	if (pin == SIM_DIO && chip->level[SIM_CLK]) {
		/* The clock rises once more on the way to a stop. */
		if (chip->in_frame) {
			if (chip->bits > 1)
				sim_fault(chip, FAULT_PARTIAL);
			sim_frame_end(chip, now);
		}
		if (!level)
			titan_sim_begin(t, now);
	} else if (pin == SIM_CLK && chip->in_frame) {
		if (!level)
			two_wire_clock_fell(t, now);
		else if (chip->bits++ < 8)
			shift_in(chip);
	}
}

static void strobe_moved(struct titan_sim *t, bool level, s64 now)
{
	struct sim_chip *chip = &t->chip;

	if (!level) {
		if (now - chip->changed[SIM_STB] < 1000)
			sim_fault(chip, FAULT_STROBE_PULSE);
		titan_sim_begin(t, now);
	} else if (chip->in_frame) {
		if (now - chip->clock_rose < 1000)
			sim_fault(chip, FAULT_STROBE_HOLD);
		if (chip->bits)
			sim_fault(chip, FAULT_PARTIAL);
		sim_frame_end(chip, now);
	}
}

void titan_sim_strobe_edge(struct sim_chip *chip, enum sim_pin pin, bool level, s64 now)
{
	struct titan_sim *t = to_titan_sim(chip);

	/* During a read, DIO carries nothing for the chip to take. */
	sim_check_edge(chip, pin, level, now, t->reading ? &strobe_read : &strobe);

	if (pin == SIM_STB)
		strobe_moved(t, level, now);

	if (pin != SIM_CLK || !chip->in_frame)
		return;

	if (t->reading && !level) {
		if (!t->key_bit && now - chip->clock_rose < 2000)
			sim_fault(chip, FAULT_TURNAROUND);
		put_key_bit(t, now);
	} else if (t->reading) {
		if (t->key_bit > 8 * t->spec->key_bytes)
			sim_fault(chip, FAULT_OVERREAD);
	} else if (level) {
		shift_in(chip);
		if (++chip->bits == 8) {
			chip->bits = 0;
			titan_sim_byte(t, chip->shift, now);
		}
	}
}
