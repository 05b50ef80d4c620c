// SPDX-License-Identifier: GPL-2.0-only
/* view BOARD [-w|-r]: draw what the simulated chips light; keep watching, or print it raw. */

#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "panel.h"
#include "util.h"

/* Each letter stands for the segment of that index, and is drawn as the stroke below it. */
static const char *const seg7[][2] = {
	{ " aaaa  ", " ____  " },
	{ "f    b:", "|    |o" },
	{ "fggggb ", "|____| " },
	{ "e    c:", "|    |o" },
	{ "eddddch", "|____|." },
};

static const char *const seg14[][2] = {
	{ " aaaaa  ", " -----  " },
	{ "fi j kb ", "|\\ | /| " },
	{ " gg hh  ", " -- --  " },
	{ "el m nc ", "|/ | \\| " },
	{ " ddddd o", " ----- ." },
};

static int stroke_is_lit(const struct panel *panel, char segment, int digit, unsigned int pattern)
{
	if (segment == ':')
		return panel->clock && digit == 1 && pattern & 0x80;

	return segment != ' ' && !(panel->clock && segment == 'h') &&
	       pattern >> (segment - 'a') & 1;
}

static void draw_digits(const struct panel *panel, const unsigned int *cells)
{
	for (int row = 0; row < 5; row++) {
		const char *const *art = panel->segments == 7 ? seg7[row] : seg14[row];
		char line[256];
		int len = 0;

		for (int digit = 0; digit < panel->width; digit++) {
			for (int i = 0; art[0][i]; i++)
				line[len++] = stroke_is_lit(panel, art[0][i], digit, cells[digit]) ?
					      art[1][i] : ' ';
			line[len++] = ' ';
		}
		while (len && line[len - 1] == ' ')
			len--;
		printf("%.*s\n", len, line);
	}
}

static void draw_pixels(const struct panel *panel, const unsigned int *cells)
{
	for (int i = 0; i < panel->width * panel->height; i++) {
		unsigned int rgb = cells[i] ? cells[i] << 2 : 0x404040;

		printf("\033[38;2;%u;%u;%um%s\033[0m%s", rgb >> 16, rgb >> 8 & 255, rgb & 255,
		       cells[i] ? "██" : " .", (i + 1) % panel->width ? "" : "\n");
	}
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

	if (argc < 2)
		errx(2, "usage: view BOARD [-w|-r]");

	panel = panel_find(argv[1]);
	for (;;) {
		panel_read(panel, cells);
		if (!strcmp(option, "-r"))
			print_raw(panel, cells);
		else if (panel->segments)
			draw_digits(panel, cells);
		else
			draw_pixels(panel, cells);

		if (strcmp(option, "-w"))
			return 0;

		usleep(50000);
		printf("\033[%dA\033[J", panel->segments ? 5 : panel->height);
	}
}
