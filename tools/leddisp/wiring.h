/* SPDX-License-Identifier: GPL-2.0-only */
/* What "wire" finds out about a panel. */
#ifndef WIRING_H
#define WIRING_H

#include <stdio.h>

#include "display.h"

#define MAX_OUTPUTS	256
#define MAX_KEYS	32

struct wiring {
	struct output {
		int grid, line;
		struct answer is;
	} outputs[MAX_OUTPUTS];
	struct key {
		int row, column, code;
	} keys[MAX_KEYS];
	int num_outputs, num_keys;
};

const struct output *wiring_find(const struct wiring *wiring, const struct answer *what);
const struct output *wiring_part(const struct wiring *wiring, int digit, int part);
int wiring_digits(const struct wiring *wiring);
int wiring_segments(const struct wiring *wiring, int digit);

/* overlay.c */
bool overlay_can_describe(const struct display *display);
void overlay_write(FILE *out, const struct display *display, const struct wiring *wiring);

#endif
