/* SPDX-License-Identifier: GPL-2.0-only */
/* How the real boards are wired, stated apart from the overlays so that it checks them. */
#ifndef PANEL_H
#define PANEL_H

#include <stdbool.h>

#define PANEL_MAX_CELLS (28 * 8)

enum wiring {
	STRAIGHT, THREES_BACKWARDS, ANODE, ANODE_BACKWARDS, GRAY, UNICORN, ROWS_UPWARDS, COLUMNS
};

struct panel {
	const char *board;
	enum wiring wiring;
	int width, height;	/* digits have a height of 1 */
	int segments;
	bool clock;		/* the eighth output of the second digit is a colon; no dots */
};

/* 0 to 9 on seven segments. */
extern const unsigned char panel_numerals[10];

const struct panel *panel_find(const char *board);

/* Read what is lit: a pattern for each digit, or 0xRRGGBB of six-bit levels for each pixel. */
void panel_read(const struct panel *panel, unsigned int cells[PANEL_MAX_CELLS]);

/* The same for the simulated chip whose directory is @dir. */
void panel_read_at(const struct panel *panel, const char *dir, unsigned int cells[PANEL_MAX_CELLS]);

#endif
