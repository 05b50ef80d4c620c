// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <stdio.h>
#include <string.h>
#include <time.h>

#include "commands/command.h"
#include "lib/files.h"
#include "lib/watch.h"

/* U+2008, which the driver lays out as a colon and leaves dark. */
#define DARK_COLON	"\xe2\x80\x88"

static bool twelve_hour, blink, once;
static const char *own_format;
static struct notice notice;

/* The kernel's own linedisp, which has no font file, gives a colon a cell like any other. */
static void hide_colons(const struct display *display, char *text)
{
	bool dark = exists(display->path, "font");
	char lit[TEXT_SIZE];
	size_t len = 0;

	snprintf(lit, sizeof(lit), "%s", text);
	for (const char *in = lit; *in && len + sizeof(DARK_COLON) < TEXT_SIZE; in++)
		len += *in == ':' ? sprintf(text + len, dark ? DARK_COLON : " ") :
				    sprintf(text + len, "%c", *in);
}

static bool clock_text(const struct display *display, char *text)
{
	const char *format = own_format ?: twelve_hour ? "%l:%M" : "%H:%M";
	struct timespec now;

	tzset();
	clock_gettime(CLOCK_REALTIME, &now);
	if (!strftime(text, NUMBER_SIZE, format, localtime(&now.tv_sec))) {
		warnx("the format '%s' gives no text, or too much", format);
		return false;
	}

	if (blink && !notice.seconds && now.tv_sec % 2)
		hide_colons(display, text);

	return true;
}

static int run_clock(char **args)
{
	/* Scripts may have --for as short for --format. */
	if (notice.seconds && strchr(notice.seconds, '%')) {
		own_format = notice.seconds;
		notice.seconds = NULL;
	}

	return watch(clock_text, once, &notice);
}

static const struct command_option options[] = {
	{ "12-hour", "count the hours to 12", .given = &twelve_hour },
	{ "blink", "flash the colon", .given = &blink },
	{ "format", "as for strftime(3)", .takes = "FORMAT", .value = &own_format },
	{ "once", "show it once, and exit", .given = &once },
	FOR_OPTION(notice),
	WAIT_OPTION(notice),
	{ 0 }
};

const struct command clock_command = {
	.name = "clock",
	.summary = "show the time",
	.options = options,
	.run = run_clock,
};
