// SPDX-License-Identifier: GPL-2.0-only
/*
 * minutes BOARD STEP: while "leddisp clock --blink" runs, look at every STEPth minute of
 * the day with the colon lit and dark. Print how many there were.
 */

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "panel.h"
#include "util.h"

static void check_digits(const struct panel *panel, int minute, const unsigned int *lit,
			 const unsigned int *dark)
{
	int numerals[] = { minute / 600, minute / 60 % 10, minute % 60 / 10, minute % 10 };

	for (int i = 0; i < panel->width; i++) {
		unsigned int want = i >= 4 ? 0 :
				    panel->segments == 7 ? panel_numerals[numerals[i]] :
									dark[i] ?: 1;

		if (dark[i] != want || lit[i] != (i == 1 ? want | 1 << panel->segments : want))
			errx(1, "minute %d: digit %d is %x, then %x", minute, i, lit[i], dark[i]);
	}
}

/* Only the colon's two pixels change, and always the same two; the rest is new each minute. */
static void check_pixels(const struct panel *panel, int minute, const unsigned int *lit,
			 const unsigned int *dark)
{
	static unsigned int before[PANEL_MAX_CELLS];
	size_t size = panel->width * panel->height * sizeof(*lit);
	static int colon = -1;
	int changed = 0, sum = 0;

	for (int i = 0; i < panel->width * panel->height; i++) {
		changed += lit[i] != dark[i];
		sum += lit[i] && !dark[i] ? i : 0;
	}

	colon = colon < 0 ? sum : colon;
	if (changed != 2 || sum != colon || !memcmp(before, dark, size))
		errx(1, "minute %d: %d pixels change", minute, changed);
	memcpy(before, dark, size);
}

int main(int argc, char **argv)
{
	unsigned int lit[PANEL_MAX_CELLS], dark[PANEL_MAX_CELLS];
	const struct panel *panel;
	struct timespec now;
	int count = 0;

	if (argc != 3)
		errx(2, "usage: minutes BOARD STEP");

	panel = panel_find(argv[1]);
	for (int minute = 0; minute < 24 * 60; minute += atoi(argv[2]), count++) {
		/* Half way between two of the clock's updates. */
		clock_gettime(CLOCK_REALTIME, &now);
		usleep((1500000 - now.tv_nsec / 1000) % 1000000 * (!count));
		clock_gettime(CLOCK_REALTIME, &now);
		now.tv_sec = 20000 * 86400L + 60 * minute + 1;
		clock_settime(CLOCK_REALTIME, &now);

		now.tv_nsec = 500000000;
		for (int second = 0; second < 2; second++) {
			now.tv_sec++;
			clock_nanosleep(CLOCK_REALTIME, TIMER_ABSTIME, &now, NULL);
			panel_read(panel, second ? dark : lit);
		}

		if (read_number(getenv("D"), "scrolling"))
			errx(1, "minute %d scrolls", minute);
		(panel->segments ? check_digits : check_pixels)(panel, minute, lit, dark);
	}

	printf("%d\n", count);

	return 0;
}
