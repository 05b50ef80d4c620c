// SPDX-License-Identifier: GPL-2.0-only
/*
 * From a chip's key bytes to keys. A reading that no keys can cause, as from
 * a stuck line or an absent chip, counts as no key.
 */

#include <linux/bitfield.h>
#include <linux/bitops.h>

#include "variants.h"

/* The fields of a key code, once it is inverted. */
#define CODE_COLUMN	GENMASK(2, 0)
#define CODE_ROW	GENMASK(7, 3)	/* 1 for K1, 2 for K2 */

static struct leddisp_scan decode_code(u8 byte)
{
	u8 code = ~byte, row = FIELD_GET(CODE_ROW, code);
	struct leddisp_scan scan = {};

	if (row == 1 || row == 2)
		scan.down = LEDDISP_KEY(row - 1, FIELD_GET(CODE_COLUMN, code));

	return scan;
}

static bool decode_rows(const struct titan_variant *variant, const u8 *bytes, u16 *rows)
{
	for (unsigned int i = 0; i < variant->key_bytes; i++) {
		u8 left = bytes[i];

		for (unsigned int row = 0; row < variant->key_rows; row++) {
			for (unsigned int half = 0; half < 2; half++) {
				u8 mask = BIT(variant->key_bits[row] + half * variant->key_shift);

				if (left & mask)
					rows[row] |= BIT(2 * i + half);
				left &= ~mask;
			}
		}

		if (left)
			return false;
	}

	return true;
}

static u16 unsure_columns(const struct titan_variant *variant, const u16 *rows, unsigned int row)
{
	u16 unsure = 0;

	for (unsigned int other = 0; other < variant->key_rows; other++) {
		u16 shared = rows[row] & rows[other];

		if (hweight16(shared) > 1 &&
		    (other != row || variant->keys == TITAN_KEYS_ONE_PER_ROW))
			unsure |= shared;
	}

	return unsure;
}

struct leddisp_scan titan_decode_keys(const struct titan_variant *variant, const u8 *bytes)
{
	u16 rows[TITAN_MAX_KEY_ROWS] = {};
	struct leddisp_scan scan = {};

	if (variant->keys == TITAN_KEYS_CODED)
		return decode_code(bytes[0]);

	if (!decode_rows(variant, bytes, rows))
		return scan;

	for (unsigned int row = 0; row < variant->key_rows; row++) {
		scan.down |= rows[row] * LEDDISP_KEY(row, 0);
		scan.unsure |= unsure_columns(variant, rows, row) * LEDDISP_KEY(row, 0);
	}

	return scan;
}
