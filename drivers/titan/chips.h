/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A row for each chip: its name, its compatible, and the rest of its &struct
 * titan_variant. A bus file defines one of the two macros, and includes this
 * inside an ID table.
 */

#ifndef STROBE_CHIP
#define STROBE_CHIP(...)
#endif
#ifndef TWO_WIRE_CHIP
#define TWO_WIRE_CHIP(...)
#endif

#define TM1628_FACTS								\
	.grids = 7, .line_mask = 0x3bff,					\
	.modes = { { 0, 0x3bff }, { 1, 0x1bff }, { 2, 0x0bff }, { 3, 0x03ff } },\
	.keys = { TITAN_KEYS_MATRIX, 5, 2, 0x3ff, { 0, 1 }, 3 }

TWO_WIRE_CHIP("tm1637", "titanmec,tm1637",
	      .grids = 6, .line_mask = 0xff, .acks = true,
	      .keys = { TITAN_KEYS_CODED, 1, 2, 0xff })
TWO_WIRE_CHIP("tm1640", "titanmec,tm1640",
	      .grids = 16, .line_mask = 0xff)
TWO_WIRE_CHIP("tm1651", "titanmec,tm1651",
	      .grids = 4, .line_mask = 0x7f, .acks = true,
	      .keys = { TITAN_KEYS_CODED, 1, 1, 0x7f })

STROBE_CHIP("tm1618", "titanmec,tm1618",
	    .grids = 7, .line_mask = 0x381f, .packed = true,
	    .modes = { { 0, 0x381f }, { 1, 0x181f }, { 2, 0x081f }, { 3, 0x001f } },
	    .keys = { TITAN_KEYS_MATRIX, 3, 1, 0x1f, { 1 }, 3 })
STROBE_CHIP("tm1620", "titanmec,tm1620",
	    .grids = 6, .line_mask = 0x30ff,
	    .modes = { { 0, 0x30ff }, { 1, 0x10ff }, { 2, 0x00ff } })
STROBE_CHIP("tm1628", "titanmec,tm1628",
	    TM1628_FACTS)
STROBE_CHIP("tm1629", "titanmec,tm1629",
	    .grids = 8, .line_mask = 0xffff,
	    .keys = { TITAN_KEYS_MATRIX, 4, 4, 0xff, { 3, 2, 1, 0 }, 4 })
STROBE_CHIP("tm1629a", "titanmec,tm1629a",
	    .grids = 8, .line_mask = 0xffff)
STROBE_CHIP("tm1629b", "titanmec,tm1629b",
	    .grids = 8, .line_mask = 0x3fff,
	    .keys = { TITAN_KEYS_ONE_PER_ROW, 4, 2, 0xff, { 3, 2 }, 4 })
STROBE_CHIP("tm1629c", "titanmec,tm1629c",
	    .grids = 8, .line_mask = 0x7fff,
	    .keys = { TITAN_KEYS_MATRIX, 4, 1, 0xff, { 3 }, 4 })
STROBE_CHIP("tm1629d", "titanmec,tm1629d",
	    .grids = 8, .line_mask = 0x0fff,
	    .keys = { TITAN_KEYS_MATRIX, 4, 4, 0xff, { 3, 2, 1, 0 }, 4 })
STROBE_CHIP("tm1630", "titanmec,tm1630",
	    .grids = 5, .line_mask = 0x20fe,
	    .modes = { { 0, 0x20fe }, { 3, 0x00fe } },
	    .keys = { TITAN_KEYS_MATRIX, 4, 1, 0xfe, { 1 }, 3 })
STROBE_CHIP("tm1638", "titanmec,tm1638",
	    .grids = 8, .line_mask = 0x03ff,
	    .keys = { TITAN_KEYS_MATRIX, 4, 3, 0xff, { 2, 1, 0 }, 4 })
STROBE_CHIP("tm1639", "titanmec,tm1639",
	    .grids = 8, .line_mask = 0x0f0f,
	    .keys = { TITAN_KEYS_ONE_PER_ROW, 2, 2, 0x0f, { 3, 2 }, 4 })
STROBE_CHIP("tm1668", "titanmec,tm1668",
	    TM1628_FACTS)
STROBE_CHIP("fd620", "fdhisi,fd620",
	    .grids = 5, .line_mask = 0x207f, .packed = true,
	    .modes = { { 0, 0x207f }, { 1, 0x007f } },
	    .keys = { TITAN_KEYS_MATRIX, 4, 1, 0x7f, { 0 }, 3 })
STROBE_CHIP("fd628", "fdhisi,fd628",
	    TM1628_FACTS, .clone_of = "tm1628", .loose_key_bits = true)
STROBE_CHIP("pt6964", "princeton,pt6964",
	    TM1628_FACTS, .clone_of = "tm1628", .loose_key_bits = true)

#undef STROBE_CHIP
#undef TWO_WIRE_CHIP
