// SPDX-License-Identifier: GPL-2.0-only
/* put FILE: write standard input in one call, and print "ok" or the error's name. */

#include <stdio.h>
#include <string.h>

#include "util.h"

int main(int argc, char **argv)
{
	static char data[16384];
	int ret;

	if (argc != 2)
		errx(2, "usage: put FILE");

	ret = try_write("", argv[1], data, fread(data, 1, sizeof(data), stdin));
	puts(ret < 0 ? strerrorname_np(-ret) : "ok");

	return 0;
}
