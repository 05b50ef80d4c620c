/* SPDX-License-Identifier: GPL-2.0-only */
/* The glyphs beyond ASCII. */
#ifndef LEDDISP_LETTERS_H
#define LEDDISP_LETTERS_H

#include <linux/types.h>

#define LEDDISP_FIRST_LETTER	0x80
#define LEDDISP_DEGREE		LEDDISP_FIRST_LETTER

/**
 * struct leddisp_letter - a shape that ASCII lacks
 * @code: in Unicode
 * @nearest: the ASCII character that stands in where a pattern below is 0
 * @seg7: its pattern on seven segments
 * @seg14: on fourteen
 * @rows: on a matrix, from the top
 */
struct leddisp_letter {
	u16 code;
	char nearest;
	u8 seg7;
	u16 seg14;
	char rows[42];
};

u8 leddisp_letter_glyph(u32 code);
const struct leddisp_letter *leddisp_letter_of(u8 glyph);

#endif
