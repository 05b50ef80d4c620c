// SPDX-License-Identifier: GPL-2.0-only
/* timer: counting seconds down or up. */

#include <err.h>
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#include "commands.h"
#include "files.h"
#include "setting.h"

#define LONGEST	(100 * 3600 - 1)

/* Seconds give way to hours only where both would not fit. */
static void format(long seconds, int room, char *text, size_t size)
{
	if (seconds >= 3600 && room >= 6)
		snprintf(text, size, "%ld:%02ld:%02ld", seconds / 3600, seconds / 60 % 60,
			 seconds % 60);
	else if (seconds >= 100 * 60)
		snprintf(text, size, "%02ld:%02ld", seconds / 3600, seconds / 60 % 60);
	else
		snprintf(text, size, "%02ld:%02ld", seconds / 60, seconds % 60);
}

/* This clock counts a suspend too. */
static long long now_ns(void)
{
	struct timespec now;

	clock_gettime(CLOCK_BOOTTIME, &now);

	return now.tv_sec * 1000000000LL + now.tv_nsec;
}

int run_timer(char **args, const struct options *options)
{
	long total = LONGEST, passed = 0;
	bool up = options->up || !args[0];
	struct display display;
	int room, error = 0;
	long long start;
	sigset_t stop;

	if (args[0] && !parse_duration(args[0], &total))
		errx(2, "'%s' is no duration under 100 hours, such as 90, 1:30 or 1h30m", args[0]);

	display = display_choose(NEED_TEXT);
	room = display_number(&display, "num_chars");
	borrow_setting(&display, "scroll_restart", "0");
	sigemptyset(&stop);
	sigaddset(&stop, SIGINT);
	sigaddset(&stop, SIGTERM);
	sigprocmask(SIG_BLOCK, &stop, NULL);

	for (start = now_ns();; passed = (now_ns() - start) / 1000000000) {
		struct timespec left = { 0 };
		int before = error;
		char text[64];

		passed = passed < total ? passed : total;
		format(up ? passed : total - passed, room, text, sizeof(text));
		error = write_bytes(display.path, "message", text, strlen(text));
		if (error && !before)
			display_complain(&display, "message", error);
		if (passed == total || error == -EACCES || error == -ENOENT || error == -ENODEV)
			return !!error;

		/* What it showed stays, as on a stopwatch; the status says it was cut short. */
		left.tv_nsec = 999999999 - (now_ns() - start) % 1000000000;
		if (sigtimedwait(&stop, NULL, &left) > 0)
			return !!args[0];
	}
}
