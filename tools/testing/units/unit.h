/* SPDX-License-Identifier: GPL-2.0-only */
/* A unit is a program with tables of inputs and literal results. It ends at the first wrong one. */
#ifndef UNIT_H
#define UNIT_H

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "lib/files.h"

/* A string that may hold zeros. */
struct bytes {
	const char *at;
	size_t len;
};

#define BYTES(literal)	{ literal, sizeof(literal) - 1 }

#define for_each_row(row, table) \
	for (__auto_type row = (table); (row) < (table) + ARRAY_SIZE(table); (row)++)

static inline void expect(const char *name, const char *got, const char *want)
{
	if (strcmp(got, want))
		errx(1, "%s: got '%s', want '%s'", name, got, want);
}

static inline void expect_number(const char *name, long got, long want)
{
	if (got != want)
		errx(1, "%s: got %ld, want %ld", name, got, want);
}

#endif
