// SPDX-License-Identifier: GPL-2.0-only
/* events DEVICE: print "ready", then a word for each key event: +press -release =repeat. */

#include <fcntl.h>
#include <linux/input.h>
#include <stdio.h>
#include <unistd.h>

#include "util.h"

int main(int argc, char **argv)
{
	struct input_event event;
	int fd, scan = -1;

	if (argc != 2)
		errx(2, "usage: events DEVICE");

	fd = must_open(argv[1], O_RDONLY);
	dprintf(1, "ready ");

	while (read(fd, &event, sizeof(event)) == sizeof(event)) {
		if (event.type == EV_MSC && event.code == MSC_SCAN)
			scan = event.value;
		else if (event.type == EV_KEY && scan >= 0)
			dprintf(1, "%c%d/%d ", "-+="[event.value], event.code, scan);
		else if (event.type == EV_KEY)
			dprintf(1, "%c%d ", "-+="[event.value], event.code);
		else
			scan = -1;
	}

	return 0;
}
