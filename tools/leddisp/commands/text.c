// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <limits.h>
#include <stdio.h>

#include "commands/command.h"
#include "lib/input.h"
#include "lib/stream.h"

static bool wait;

static int check_text(const struct display *display, int error)
{
	if (error != -EMSGSIZE && error != -EILSEQ)
		return error;

	display_complain(display, "message", error);

	return BAD_LINE;
}

static int show_text(const struct display *display, const char *line)
{
	return check_text(display, display_set_text(display, line));
}

static int start_text(const struct display *display, const char *line)
{
	return check_text(display, display_put(display, "message", line));
}

static int run_text(char **args)
{
	struct display display = display_choose(NEED_TEXT);
	char text[LINE_SIZE] = "";
	size_t len = 0;

	for (int i = 0; args[i] && len < sizeof(text); i++)
		len += snprintf(text + len, sizeof(text) - len, "%s%s", i ? " " : "", args[i]);

	return each_line(&display, args[0] ? text : NULL, wait ? start_text : show_text,
			 "message", wait);
}

static const struct command_option options[] = {
	{ "wait", "let each line pass once, and return after the last", .given = &wait },
	{ 0 }
};

const struct command text_command = {
	.name = "text",
	.summary = "show text, or each line of standard input",
	.options = options,
	.arguments = "[TEXT...]",
	.max_args = INT_MAX,
	.run = run_text,
};
