// SPDX-License-Identifier: GPL-2.0-only
/* polled FILE MS: print after how many milliseconds poll() woke on a sysfs file, or "never". */

#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

#include "util.h"

int main(int argc, char **argv)
{
	struct pollfd wait = { .events = POLLPRI };
	struct timespec start, end;
	char text[4096];

	if (argc != 3)
		errx(2, "usage: polled FILE MS");

	wait.fd = must_open(argv[1], O_RDONLY);
	if (read(wait.fd, text, sizeof(text)) < 0)
		err(1, "%s", argv[1]);

	clock_gettime(CLOCK_MONOTONIC, &start);
	if (poll(&wait, 1, atoi(argv[2])) <= 0)
		return puts("never") < 0;

	clock_gettime(CLOCK_MONOTONIC, &end);
	printf("%ld\n",
	       (end.tv_sec - start.tv_sec) * 1000 + (end.tv_nsec - start.tv_nsec) / 1000000);

	return 0;
}
