/* SPDX-License-Identifier: GPL-2.0-only */
/* What a display in the model lights, and whether the simulated chips agree. */
#ifndef PICTURE_H
#define PICTURE_H

#include "model.h"

#define WHY_SIZE 4096

/* The halves of a blink. */
#define LIT_HALF	1
#define DARK_HALF	2

/* A chip as it was seen. Levels are from 0 to 63. */
struct sight {
	unsigned char lit[CHIP_COLUMNS][HEIGHT];
	int brightness;
	unsigned int ram[HEIGHT * CHIP_COLUMNS], registers[20];		/* of an HT16D35 */
};

void picture_look(const struct row *row, struct sight sights[MAX_CHIPS]);

/* Return whether the text beneath any notice scrolls, and whether either of the two may. */
bool picture_scrolls(const struct display *display, const struct row *row);
bool picture_moves(const struct display *display, const struct row *row);

/* Return whether a row of digits can have these @patterns, with its notice or beneath it. */
bool picture_has_patterns(const struct display *display, const struct row *row, bool with_notice,
			  const unsigned int *patterns);

/* Return the halves of a blink that @sights can be in @state. For any other, say @why not. */
int picture_halves(const struct state *state, const struct row *row,
		   const struct sight sights[MAX_CHIPS], char why[WHY_SIZE]);

#endif
