// SPDX-License-Identifier: GPL-2.0-only
/* Durations as people write them, and the text of a timer and of a clock. */

#include <stdlib.h>

#include "lib/timetext.h"
#include "unit.h"

#define REFUSED	(-1)

/* 2026-03-04 15:06:00 UTC. */
#define AFTERNOON	1772636760

static const struct {
	const char *typed;
	int digits;
	const char *shown;
} timers[] = {
	{ "90s", 4, "01:30" }, { "1m30", 4, "01:30" }, { "1:01", 4, "01:01" },
	{ "1h30m", 4, "90:00" }, { "1h30", 4, "90:00" }, { "1h5m30", 4, "65:30" },
	{ "99m59", 4, "99:59" }, { "100m", 4, "01:40" }, { "2:00:00", 4, "02:00" },
	{ "59:59", 6, "59:59" }, { "1h1s", 6, "1:00:01" },
	{ "1:", 4, "refused" }, { "1:60", 4, "refused" }, { "1m1h", 4, "refused" },
	{ "100h", 4, "refused" }, { "x", 4, "refused" }, { "1:2:3:4", 4, "refused" },
	{ "1s5", 4, "refused" },
};

static const struct {
	const char *typed;
	long ms;
} notice_times[] = {
	{ "0", 0 }, { "1.5", 1500 }, { "0.0001", 1 }, { "1m", 60000 },
	{ "soon", REFUSED }, { "-1", REFUSED }, { "1.", REFUSED }, { "100h", REFUSED },
};

static const struct {
	const char *name;
	struct clock_style style;
	int second;
	const char *shown;
} clocks[] = {
	{ "steady", { 0 }, 1, "15:06" },
	{ "12 hours", { .twelve_hour = true }, 0, " 3:06" },
	{ "a date", { .format = "%d%m" }, 0, "0403" },
	{ "no text", { .format = "" }, 0, "refused" },
	{ "lit", { .blink = true, .has_dark_colon = true }, 2, "15:06" },
	{ "dark", { "%T", .blink = true, .has_dark_colon = true }, 1, "15\u200806\u200801" },
	{ "dark on the kernel's linedisp", { .blink = true }, 1, "15 06" },
};

int main(void)
{
	char text[TEXT_SIZE];
	long time;

	for_each_row(row, timers) {
		bool good = parse_duration(row->typed, &time);

		timer_text(time, row->digits, text, sizeof(text));
		expect(row->typed, good ? text : "refused", row->shown);
	}

	for_each_row(row, notice_times)
		expect_number(row->typed, parse_milliseconds(row->typed, &time) ? time : REFUSED,
			      row->ms);

	setenv("TZ", "UTC0", true);
	for_each_row(row, clocks) {
		bool good = clock_text(&row->style, AFTERNOON + row->second, text);

		expect(row->name, good ? text : "refused", row->shown);
	}

	return 0;
}
