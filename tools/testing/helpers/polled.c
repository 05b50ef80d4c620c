// SPDX-License-Identifier: GPL-2.0-only
/* polled FILE MS: print after how many milliseconds poll() woke on a sysfs file, or "never". */

#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "util.h"

int main(int argc, char **argv)
{
	struct pollfd wait = { .events = POLLPRI };
	long long start;
	char text[4096];

	if (argc != 3)
		errx(2, "usage: polled FILE MS");

	wait.fd = must_open(argv[1], O_RDONLY);
	if (read(wait.fd, text, sizeof(text)) < 0)
		err(1, "%s", argv[1]);

	start = now_ns();
	if (poll(&wait, 1, atoi(argv[2])) <= 0)
		return puts("never") < 0;

	printf("%lld\n", (now_ns() - start) / 1000000);

	return 0;
}
