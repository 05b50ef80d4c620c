// SPDX-License-Identifier: GPL-2.0-only
/* text, number, bar, brightness and clear. */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"

#define LEFT_STROKES	0x30	/* segments e and f */
#define RIGHT_STROKES	0x06	/* b and c */

/* Longer than any line that a display takes. */
#define LINE_SIZE	2100

typedef int line_fn(const struct display *display, const char *line);

/* Show the argument, or each line of input. A bad line is reported and skipped. */
static int each_line(const char *argument, line_fn *show)
{
	struct display display = display_choose(NEED_TEXT);
	int status = 0, c = 0;

	if (argument && strcmp(argument, "-"))
		return show(&display, argument);

	while (c != EOF) {
		char line[LINE_SIZE];
		size_t len = 0;

		do {
			c = getchar();
			if (c != EOF && len < sizeof(line) - 1)
				line[len++] = c;
		} while (c != EOF && c != '\n');
		line[len] = '\0';

		if (strlen(line) < len) {
			display_complain(&display, "message", -EILSEQ);
			return 1;
		}
		if (len)
			status |= show(&display, line);
	}

	return status;
}

static int show_text(const struct display *display, const char *line)
{
	return display_print(display, "message", line);
}

int run_text(char **args, const struct options *options)
{
	char text[LINE_SIZE] = "";
	size_t len = 0;

	for (int i = 0; args[i] && len < sizeof(text); i++)
		len += snprintf(text + len, sizeof(text) - len, "%s%s", i ? " " : "", args[i]);

	return each_line(args[0] ? text : NULL, show_text);
}

static int show_number(const struct display *display, const char *line)
{
	int len = strcspn(line, "\r\n");
	char text[NUMBER_SIZE];
	struct digits digits;

	display_digits(display, &digits);
	switch (fit_number(line, 0, &digits, text)) {
	case FIT_NOT_A_NUMBER:
		warnx("'%.*s' is not a number such as 42 or -3.14", len, line);
		return 1;
	case FIT_TOO_WIDE:
		warnx("%.*s does not fit on %d digits: 'leddisp text' would scroll it", len, line,
		      digits.count);
		return 1;
	case FIT_ROUNDED:
		warnx("%.*s is rounded to %s", len, line, text + strspn(text, " "));
		break;
	case FIT_EXACT:
		break;
	}

	return display_print(display, "message", text);
}

int run_number(char **args, const struct options *options)
{
	return each_line(args[0], show_number);
}

static int show_bar(const struct display *display, const char *line)
{
	char patterns[3 * MAX_DIGITS + 1];
	struct digits digits;
	int strokes;

	display_digits(display, &digits);
	if (!parse_level(line, 2 * digits.count, true, &strokes)) {
		warnx("'%.*s' is not a percentage from 0 to 100", (int)strcspn(line, "\r\n"), line);
		return 1;
	}

	if (!digits.count)
		return draw_bar(display, line);

	for (int i = 0; i < digits.count; i++)
		sprintf(patterns + 3 * i, "%02x ", (strokes > 2 * i ? LEFT_STROKES : 0) |
						   (strokes > 2 * i + 1 ? RIGHT_STROKES : 0));

	return display_print(display, "segments", patterns);
}

int run_bar(char **args, const struct options *options)
{
	return each_line(args[0], show_bar);
}

int run_brightness(char **args, const struct options *options)
{
	struct display display = display_choose(NEED_ANY);
	int max = display_number(&display, "max_brightness"), level;
	char text[16];

	if (!args[0])
		return printf("%d\n", display_number(&display, "brightness")) < 0;

	if (!parse_level(args[0], max, false, &level))
		errx(1, "the brightness of %s is 0 to %d, or 0%% to 100%%", display.name, max);

	snprintf(text, sizeof(text), "%d", level);

	return display_print(&display, "brightness", text);
}

int run_clear(char **args, const struct options *options)
{
	struct display display = display_choose(NEED_ANY);

	return display_print(&display, "outputs", "");
}
