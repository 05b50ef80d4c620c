// SPDX-License-Identifier: GPL-2.0-only

#include <stdio.h>
#include <string.h>

#include "lib/ask.h"

const char *ask(void)
{
	static char *line;
	static size_t size;

	printf("> ");
	fflush(stdout);
	if (getline(&line, &size, stdin) < 0)
		return NULL;

	line[strcspn(line, "\r\n")] = '\0';

	return line;
}
