// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <fcntl.h>
#include <linux/input.h>
#include <poll.h>
#include <stdio.h>
#include <unistd.h>

#include "commands.h"

/* Return whether it was a key's event. */
static bool print_event(int fd, const char *module)
{
	static const char *const actions[] = { "released", "pressed", "repeated" };
	struct input_event event;

	if (read(fd, &event, sizeof(event)) != sizeof(event))
		err(1, "cannot read the keys");
	if (event.type != EV_KEY || event.value < 0 || event.value > 2)
		return false;

	if (key_name(event.code))
		printf("%s", key_name(event.code));
	else
		printf("%d", event.code);
	printf(" %s%s%s\n", actions[event.value], module ? " " : "", module ?: "");

	return true;
}

/* Joined modules may have the same key codes, so then each line names its module. */
int run_keys(char **args, const struct options *options)
{
	struct display display = display_choose(NEED_KEYS);
	char names[MAX_MODULES][64], path[64];
	int count = display_modules(&display, names), left = options->count;
	struct pollfd waits[MAX_MODULES];

	for (int i = 0; i < count; i++) {
		bool any = count > 1 ? module_keys(names[i], path, sizeof(path)) :
				       display_keys(&display, path, sizeof(path));

		waits[i].fd = any ? display_open_device(path, O_RDONLY, "input") : -1;
		waits[i].events = POLLIN;
	}

	while (poll(waits, count, -1) > 0)
		for (int i = 0; i < count; i++)
			if (waits[i].revents &&
			    print_event(waits[i].fd, count > 1 ? names[i] : NULL) &&
			    left && !--left)
				return 0;

	err(1, "cannot read the keys");
}
