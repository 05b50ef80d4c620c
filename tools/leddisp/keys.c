// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <fcntl.h>
#include <linux/input.h>
#include <stdio.h>
#include <unistd.h>

#include "commands.h"

int run_keys(char **args, const struct options *options)
{
	static const char *const actions[] = { "released", "pressed", "repeated" };
	struct display display = display_choose(NEED_KEYS);
	int fd, left = options->count;
	struct input_event event;
	char path[64];

	display_keys(&display, path, sizeof(path));
	fd = display_open_device(path, O_RDONLY, "input");

	while (read(fd, &event, sizeof(event)) == sizeof(event)) {
		if (event.type != EV_KEY || event.value < 0 || event.value > 2)
			continue;

		if (key_name(event.code))
			printf("%s %s\n", key_name(event.code), actions[event.value]);
		else
			printf("%d %s\n", event.code, actions[event.value]);

		if (left && !--left)
			return 0;
	}

	err(1, "%s", path);
}
