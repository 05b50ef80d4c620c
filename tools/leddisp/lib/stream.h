/* SPDX-License-Identifier: GPL-2.0-only */
/* What text, number and bar share: they show an argument, or each line of standard input. */
#ifndef STREAM_H
#define STREAM_H

#include "lib/display.h"

#define BAD_LINE	1

/* Return 0, the display's error as a negative errno, or BAD_LINE having said why. */
typedef int line_fn(const struct display *display, const char *line);

/* Return true, having said why, for a number whose comma may mean either thing. */
bool line_is_ambiguous(const char *line);

/*
 * @file is what @show writes to. With @wait, each line passes once before the next is shown.
 * Return an exit status.
 */
int each_line(const struct display *display, const char *argument, line_fn *show,
	      const char *file, bool wait);

#endif
