// SPDX-License-Identifier: GPL-2.0-only
/* view BOARD [-w|-r]: draw what the simulated chips light; keep watching, or print it raw. */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "lib/draw.h"
#include "panel.h"
#include "util.h"

static int draw(const struct panel *panel, unsigned int *cells)
{
	struct digits digits = { .count = panel->width };

	if (!panel->segments) {
		for (int i = 0; i < panel->width * panel->height; i++)
			cells[i] <<= 2;

		return draw_pixels(panel->width, panel->height, cells, true);
	}

	for (int i = 0; i < panel->width; i++) {
		digits.starburst[i] = panel->segments == 14;
		digits.dot[i] = !panel->clock;
		digits.colon[i] = panel->clock && i == 1;
	}

	return draw_digits(&digits, cells);
}

static void print_raw(const struct panel *panel, const unsigned int *cells)
{
	for (int i = 0; i < panel->width * panel->height; i++)
		printf("%0*x%c", panel->segments ? 2 * (panel->segments / 7) : 6, cells[i],
		       (i + 1) % panel->width ? ' ' : '\n');
}

int main(int argc, char **argv)
{
	const char *option = argc > 2 ? argv[2] : "";
	unsigned int cells[PANEL_MAX_CELLS];
	const struct panel *panel;
	int lines = 0;

	if (argc < 2)
		errx(2, "usage: view BOARD [-w|-r]");

	panel = panel_find(argv[1]);
	for (;;) {
		panel_read(panel, cells);
		if (!strcmp(option, "-r"))
			print_raw(panel, cells);
		else
			lines = draw(panel, cells);

		if (strcmp(option, "-w"))
			return 0;

		usleep(50000);
		printf("\033[%dA\033[J", lines);
	}
}
