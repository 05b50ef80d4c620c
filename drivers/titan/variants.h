/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TITAN_VARIANTS_H
#define TITAN_VARIANTS_H

#include <linux/types.h>

#include "../core/leddisp.h"

#define TITAN_MAX_RAM		16
#define TITAN_MAX_KEY_BYTES	5
#define TITAN_MAX_KEY_ROWS	3
#define TITAN_NUM_MODES		4

enum titan_keys {
	TITAN_KEYS_NONE,
	TITAN_KEYS_CODED,	/* one byte that names one key */
	TITAN_KEYS_ONE_PER_ROW,	/* a bit a key; two on a K line cannot be trusted */
	TITAN_KEYS_MATRIX,	/* a bit a key; three corners of a rectangle show the fourth */
};

/**
 * struct titan_variant - one chip of the family
 * @name: its name
 * @grids: how many GRID pins it has
 * @line_mask: the bits of a grid's RAM that reach a SEG pin
 * @mode_lines: if it has a mode command, @line_mask in each mode. The last
 *	mode scans all @grids, and each before it one fewer.
 * @acks: it acknowledges each byte
 * @keys: how it reports keys
 * @key_bytes: the length of a key reading
 * @key_rows: how many K pins it has
 * @key_columns: how many KS pins
 * @key_bits: a key byte holds two KS pins; each K pin's bit for the first
 * @key_shift: how much higher the bits of the second are
 */
struct titan_variant {
	const char *name;
	u8 grids;
	u16 line_mask;
	u16 mode_lines[TITAN_NUM_MODES];
	bool acks;
	enum titan_keys keys;
	u8 key_bytes;
	u8 key_rows;
	u8 key_columns;
	u8 key_bits[TITAN_MAX_KEY_ROWS];
	u8 key_shift;
};

enum titan_model { TM1628, TM1629A, TM1629B, TM1637, TM1638, TM1640 };

extern const struct titan_variant titan_variants[];

#define TITAN_OF_ID(chip, model) { .compatible = "titanmec," chip, .data = &titan_variants[model] }

static inline unsigned int titan_grid_bytes(const struct titan_variant *variant)
{
	return variant->line_mask > 0xff ? 2 : 1;
}

struct leddisp_scan titan_decode_keys(const struct titan_variant *variant, const u8 *bytes);

#endif
