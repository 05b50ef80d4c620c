// SPDX-License-Identifier: GPL-2.0-only
/* timer: counting seconds down or up. */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "commands/command.h"
#include "lib/live.h"
#include "lib/setting.h"

#define LONGEST	(100 * 3600 - 1)

static bool count_up;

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

static int run_timer(char **args)
{
	long total = LONGEST, passed = 0;
	bool up = count_up || !args[0];
	struct display display;
	long long start;

	if (args[0] && !parse_duration(args[0], &total))
		errx(2, "'%s' is no duration under 100 hours, such as 90, 1:30 or 1h30m", args[0]);

	display = display_choose(NEED_TEXT);
	live_begin(&display, "message");

	/* What it showed stays, as on a stopwatch; the status says it was cut short. */
	live_stop_with(!!args[0], false);
	borrow_setting(&display, "scroll_restart", "0");

	for (start = live_now_ns();; passed = (live_now_ns() - start) / NS_PER_SECOND) {
		char text[64];
		int status;

		/* Each second is drawn anyway, but a new display needs the setting. */
		live_needs_drawing();
		passed = passed < total ? passed : total;
		format(up ? passed : total - passed, display_number(&display, "num_chars"), text,
		       sizeof(text));
		status = live_drawn("message", display_put(&display, "message", text));
		if (passed == total)
			return status;

		live_sleep_until(start + (passed + 1) * NS_PER_SECOND);
	}
}

static const struct command_option options[] = {
	{ "up", "count up to it", .given = &count_up },
	{ 0 }
};

const struct command timer_command = {
	.name = "timer",
	.summary = "count down to zero, or up",
	.options = options,
	.arguments = "[DURATION]",
	.max_args = 1,
	.run = run_timer,
};
