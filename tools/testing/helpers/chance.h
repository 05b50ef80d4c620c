/* SPDX-License-Identifier: GPL-2.0-only */
/* Seeded choices. */
#ifndef CHANCE_H
#define CHANCE_H

#include <stdbool.h>
#include <stddef.h>

/* Each thread sets this to its seed. */
extern __thread unsigned int dice;

/* Return a number from 0 to @sides - 1. */
unsigned int roll(unsigned int sides);

/* Choose among the files that match @start followed by @pattern. Return false if none does. */
bool pick_file(const char *start, const char *pattern, char *path, size_t size);

#endif
