/* SPDX-License-Identifier: GPL-2.0-only */
/* Displays as text for a terminal. Both return how many lines they printed. */
#ifndef DRAW_H
#define DRAW_H

#include "lib/parse.h"

/* Patterns are as in the segments file. */
int draw_digits(const struct digits *digits, const unsigned int *patterns);

/* Pixels are 0xRRGGBB. Without @color, a lit one is r, g, b or else #. */
int draw_pixels(int width, int height, const unsigned int *pixels, bool color);

#endif
