// SPDX-License-Identifier: GPL-2.0-only
/* timer: counting seconds down or up. */

#include <err.h>
#include <stdio.h>
#include <string.h>

#include "commands.h"
#include "live.h"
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

int run_timer(char **args, const struct options *options)
{
	long total = LONGEST, passed = 0;
	bool up = options->up || !args[0];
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
