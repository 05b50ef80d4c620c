// SPDX-License-Identifier: GPL-2.0-only
/* How a chip with I2C's framing turns edges into bytes. */

#include "../sim.h"

static void clock_fell(struct sim_chip *chip, const struct sim_i2c_target *target, s64 now)
{
	bool low = false;

	if (chip->bits == 9)
		chip->bits = 0;

	if (chip->bits == 8 && chip->sending) {
		sim_byte_taken(chip, chip->out);
	} else if (chip->bits == 8) {
		low = target->take(chip, chip->shift, now);
		chip->sending = low && !chip->taken++ && chip->shift & 1;
	} else if (chip->sending && !chip->deaf) {
		if (!chip->bits)
			chip->out = target->give(chip, now);
		low = !(chip->out << chip->bits & 0x80);
	}

	sim_chip_drive(chip, low ? SIM_LOW : SIM_FLOAT, now);
}

void sim_i2c_edge(struct sim_chip *chip, const struct sim_i2c_target *target, enum sim_pin pin,
		  bool level, s64 now)
{
	if (pin == SIM_DIO && chip->level[SIM_CLK]) {
		if (chip->in_frame && level && target->stop)
			target->stop(chip);
		if (chip->in_frame)
			sim_frame_end(chip, now);
		if (!level)
			sim_frame_begin(chip, now);
		chip->taken = 0;
		chip->sending = false;
	} else if (pin == SIM_CLK && chip->in_frame) {
		if (!level)
			clock_fell(chip, target, now);
		else if (chip->bits++ < 8)
			chip->shift = chip->shift << 1 | chip->level[SIM_DIO];
		else if (chip->sending && chip->level[SIM_DIO])
			chip->deaf = true;	/* the host wants no more */
	}
}
