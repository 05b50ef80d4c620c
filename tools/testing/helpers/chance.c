// SPDX-License-Identifier: GPL-2.0-only

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>

#include "chance.h"

__thread unsigned int dice;

unsigned int roll(unsigned int sides)
{
	return rand_r(&dice) % sides;
}

bool pick_file(const char *start, const char *pattern, char *path, size_t size)
{
	glob_t found = { 0 };
	bool any;

	snprintf(path, size, "%s%s", start, pattern);
	any = !glob(path, GLOB_BRACE, NULL, &found);
	if (any)
		snprintf(path, size, "%s", found.gl_pathv[roll(found.gl_pathc)]);
	globfree(&found);

	return any;
}
