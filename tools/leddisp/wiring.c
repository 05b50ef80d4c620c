// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "wiring.h"

const struct output *wiring_find(const struct wiring *wiring, const struct answer *what)
{
	for (int i = 0; i < wiring->num_outputs; i++) {
		const struct answer *is = &wiring->outputs[i].is;

		if (is->kind == what->kind && is->digit == what->digit && is->part == what->part &&
		    !strcmp(is->icon, what->icon))
			return &wiring->outputs[i];
	}

	return NULL;
}

const struct output *wiring_part(const struct wiring *wiring, int digit, int part)
{
	return wiring_find(wiring, &(struct answer){ ANSWER_PART, digit, part, "" });
}

int wiring_digits(const struct wiring *wiring)
{
	int count = 0;

	for (int i = 0; i < wiring->num_outputs; i++)
		if (wiring->outputs[i].is.kind == ANSWER_PART &&
		    wiring->outputs[i].is.digit >= count)
			count = wiring->outputs[i].is.digit + 1;

	return count;
}

/* One segment beyond g makes a digit a 14-segment one. */
int wiring_segments(const struct wiring *wiring, int digit)
{
	for (int part = 7; part < 14; part++)
		if (wiring_part(wiring, digit, part))
			return 14;

	return 7;
}
