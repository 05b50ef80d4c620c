// SPDX-License-Identifier: GPL-2.0-only

#include "variants.h"

const struct titan_variant titan_variants[] = {
	[TM1628] = {
		.name = "tm1628",
		.grids = 7, .line_mask = 0x3bff,
		.mode_lines = { 0x3bff, 0x1bff, 0x0bff, 0x03ff },
		.keys = TITAN_KEYS_MATRIX, .key_bytes = 5, .key_rows = 2, .key_columns = 10,
		.key_bits = { 0, 1 }, .key_shift = 3,
	},
	[TM1629A] = {
		.name = "tm1629a",
		.grids = 8, .line_mask = 0xffff,
	},
	[TM1629B] = {
		.name = "tm1629b",
		.grids = 8, .line_mask = 0x3fff,
		.keys = TITAN_KEYS_ONE_PER_ROW, .key_bytes = 4, .key_rows = 2, .key_columns = 8,
		.key_bits = { 3, 2 }, .key_shift = 4,
	},
	[TM1637] = {
		.name = "tm1637",
		.grids = 6, .line_mask = 0xff, .acks = true,
		.keys = TITAN_KEYS_CODED, .key_bytes = 1, .key_rows = 2, .key_columns = 8,
	},
	[TM1638] = {
		.name = "tm1638",
		.grids = 8, .line_mask = 0x03ff,
		.keys = TITAN_KEYS_MATRIX, .key_bytes = 4, .key_rows = 3, .key_columns = 8,
		.key_bits = { 2, 1, 0 }, .key_shift = 4,
	},
	[TM1640] = {
		.name = "tm1640",
		.grids = 16, .line_mask = 0xff,
	},
};
EXPORT_SYMBOL_LEDDISP(titan_variants);
