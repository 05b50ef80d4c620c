// SPDX-License-Identifier: GPL-2.0-only
/* The Titan chips' commands, RAM and key matrices. */

#include <linux/bitrev.h>
#include <linux/kstrtox.h>
#include <linux/string.h>

#include "titan.h"

/* The datasheet's table, which is written first bit first. */
static void tm1637_encode(const u16 *closed, u8 *bytes)
{
	static const u8 table[2][8] = {
		{ 0xef, 0x6f, 0xaf, 0x2f, 0xcf, 0x4f, 0x8f, 0x0f },
		{ 0xf7, 0x77, 0xb7, 0x37, 0xd7, 0x57, 0x97, 0x17 },
	};

	bytes[0] = 0xff;
	for (int i = 15; i >= 0; i--)
		if (closed[i / 8] >> i % 8 & 1)
			bytes[0] = bitrev8(table[i / 8][i % 8]);
}

static void tm1629b_encode(const u16 *closed, u8 *bytes)
{
	for (int ks = 0; ks < 8; ks++)
		for (int k = 0; k < 2; k++)
			bytes[ks / 2] |= (closed[k] >> ks & 1) << (ks % 2 * 4 + 3 - k);
}

static void tm1638_encode(const u16 *closed, u8 *bytes)
{
	for (int ks = 0; ks < 8; ks++)
		for (int k = 0; k < 3; k++)
			bytes[ks / 2] |= (closed[k] >> ks & 1) << (ks % 2 * 4 + 2 - k);
}

static void tm1628_encode(const u16 *closed, u8 *bytes)
{
	for (int ks = 0; ks < 10; ks++)
		for (int k = 0; k < 2; k++)
			bytes[ks / 2] |= (closed[k] >> ks & 1) << (ks % 2 * 3 + k);
}

static void latch_keys(struct titan_sim *t)
{
	u16 closed[3];

	memcpy(closed, t->pressed, sizeof(closed));
	for (int a = 0; a < 3 && t->spec->ghosts; a++)
		for (int b = 0; b < 3; b++)
			if (closed[a] & closed[b])
				closed[a] |= closed[b];

	/* Reported of the TM1637: two reads in a row lose a held key. */
	if (t->spec->acknowledges && t->last_was_read)
		memset(closed, 0, sizeof(closed));

	memset(t->key_bytes, 0, sizeof(t->key_bytes));
	t->spec->encode(closed, t->key_bytes);
	t->chip.record.reads++;
}

static void data_command(struct titan_sim *t, u8 byte)
{
	if (byte & 0x39 || (byte & 2 && !t->spec->key_bytes)) {
		sim_fault(&t->chip, FAULT_COMMAND);
		return;
	}

	t->fixed = byte & 4;
	t->read_mode = byte & 2;
	t->reading = t->read_mode;
	if (t->reading)
		latch_keys(t);
}

static void control_command(struct titan_sim *t, u8 byte, s64 now)
{
	if (byte & 0x30)
		sim_fault(&t->chip, FAULT_COMMAND);

	t->chip.record.blackouts += t->on && !(byte & 8);
	t->on = byte & 8;
	t->duty = byte & 7;
	if (t->on && t->written != GENMASK(t->spec->ram_size - 1, 0))
		sim_fault(&t->chip, FAULT_GARBAGE);
	sim_shown(&t->chip, now);
}

static void take_command(struct titan_sim *t, u8 byte, s64 now)
{
	switch (byte >> 6) {
	case 0:
		if (!t->spec->has_modes || byte > 3)
			sim_fault(&t->chip, FAULT_COMMAND);
		else
			t->grids = 4 + byte;
		break;
	case 1:
		data_command(t, byte);
		break;
	case 2:
		control_command(t, byte, now);
		break;
	case 3:
		t->pointer = byte & 0x3f;
		t->takes_data = true;
		if (t->pointer >= t->spec->ram_size)
			sim_fault(&t->chip, FAULT_ADDRESS);
		break;
	}

	t->last_was_read = t->reading;
}

static void take_data(struct titan_sim *t, u8 byte, s64 now)
{
	if (t->read_mode) {
		sim_fault(&t->chip, FAULT_READ_MODE);
	} else if (!t->takes_data || t->pointer >= t->spec->ram_size) {
		sim_fault(&t->chip, FAULT_OVERRUN);
	} else {
		t->ram[t->pointer] = byte;
		t->written |= BIT(t->pointer);
		t->pointer += !t->fixed;
		sim_shown(&t->chip, now);
	}
}

void titan_sim_begin(struct titan_sim *t, s64 now)
{
	sim_frame_begin(&t->chip, now);
	t->index = 0;
	t->key_bit = 0;
	t->reading = false;
	t->takes_data = false;
}

bool titan_sim_byte(struct titan_sim *t, u8 byte, s64 now)
{
	if (!sim_byte_taken(&t->chip, byte))
		return false;

	if (t->index++)
		take_data(t, byte, now);
	else
		take_command(t, byte, now);

	return true;
}

static void titan_power_on(struct sim_chip *chip, s64 now)
{
	struct titan_sim *t = to_titan_sim(chip);

	t->spec = chip->model->spec;
	sim_noise(t->ram, sizeof(t->ram));
	t->written = 0;
	t->grids = t->spec->ram_size / t->spec->digit_bytes;
	t->on = false;
	t->duty = 0;
	t->reading = false;

	/* No datasheet gives the data mode at power-up, so take the least helpful. */
	t->fixed = true;
	t->read_mode = false;
}

/* "press K KS..." and "release K KS...", both counted from zero. */
static int titan_command(struct sim_chip *chip, int argc, char **argv, s64 now)
{
	struct titan_sim *t = to_titan_sim(chip);
	bool press = !strcmp(argv[0], "press");
	unsigned int k, ks;

	if ((!press && strcmp(argv[0], "release")) || argc < 3 || argc % 2 != 1)
		return -EINVAL;

	for (int i = 1; i < argc; i += 2) {
		if (kstrtouint(argv[i], 10, &k) || kstrtouint(argv[i + 1], 10, &ks) ||
		    k >= t->spec->k_lines || ks >= t->spec->ks_lines)
			return -ERANGE;

		t->pressed[k] = (t->pressed[k] & ~BIT(ks)) | press << ks;
	}

	return 0;
}

static void show_ram(struct seq_file *file, struct sim_chip *chip, s64 now)
{
	struct titan_sim *t = to_titan_sim(chip);

	seq_printf(file, "%*ph\n", t->spec->ram_size, t->ram);
}

static void show_state(struct seq_file *file, struct sim_chip *chip, s64 now)
{
	struct titan_sim *t = to_titan_sim(chip);

	if (t->on)
		seq_printf(file, "on %d\n", t->duty + 1);
	else
		seq_puts(file, "off\n");
}

/* A mask of lit SEG pins for each grid. */
static void show_lit(struct seq_file *file, struct sim_chip *chip, s64 now)
{
	struct titan_sim *t = to_titan_sim(chip);
	int width = t->spec->digit_bytes, count = t->spec->ram_size / width;
	u16 pins = t->spec->seg_pins;

	/* GRID5, GRID6 and GRID7 are the pins of SEG14, SEG13 and SEG12. */
	for (int grid = 5; grid <= t->grids && t->spec->has_modes; grid++)
		pins &= ~BIT(18 - grid);

	for (int grid = 0; grid < count; grid++) {
		u16 word = t->ram[grid * width] | (width > 1 ? t->ram[grid * width + 1] << 8 : 0);

		seq_printf(file, "%0*x%c", 2 * width, t->on && grid < t->grids ? word & pins : 0,
			   grid + 1 < count ? ' ' : '\n');
	}
}

static const struct sim_view views[] = {
	{ "ram", show_ram }, { "state", show_state }, { "lit", show_lit }, {}
};

#define MODEL(_name, wires, ...) {					\
	.name = _name, .size = sizeof(struct titan_sim),		\
	.spec = &(const struct titan_spec){ __VA_ARGS__ },		\
	.edge = titan_sim_##wires##_edge, .power_on = titan_power_on,	\
	.command = titan_command, .views = views,			\
}

const struct sim_model sim_titan_models[] = {
	MODEL("tm1637", two_wire, 6, 1, 0x00ff, .acknowledges = true,
	      .key_bytes = 1, .k_lines = 2, .ks_lines = 8, .encode = tm1637_encode),
	MODEL("tm1640", two_wire, 16, 1, 0x00ff),
	MODEL("tm1629a", strobe, 16, 2, 0xffff),
	MODEL("tt1629bx", strobe, 16, 2, 0x3fff, .ghosts = true,
	      .key_bytes = 4, .k_lines = 2, .ks_lines = 8, .encode = tm1629b_encode),
	MODEL("tm1638", strobe, 16, 2, 0x03ff, .ghosts = true,
	      .key_bytes = 4, .k_lines = 3, .ks_lines = 8, .encode = tm1638_encode),
	MODEL("tm1628", strobe, 14, 2, 0x3bff, .has_modes = true, .ghosts = true,
	      .key_bytes = 5, .k_lines = 2, .ks_lines = 10, .encode = tm1628_encode),
	{}
};
