// SPDX-License-Identifier: GPL-2.0-only
/* text, number, bar, brightness and clear. */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "commands.h"
#include "files.h"
#include "input.h"
#include "stream.h"

#define LEFT_STROKES	0x30	/* segments e and f */
#define RIGHT_STROKES	0x06	/* b and c */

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

int run_text(char **args, const struct options *options)
{
	struct display display = display_choose(NEED_TEXT);
	char text[LINE_SIZE] = "";
	size_t len = 0;

	for (int i = 0; args[i] && len < sizeof(text); i++)
		len += snprintf(text + len, sizeof(text) - len, "%s%s", i ? " " : "", args[i]);

	return each_line(&display, args[0] ? text : NULL, options->wait ? start_text : show_text,
			 "message", options->wait);
}

static bool is_ambiguous(const char *line)
{
	if (comma_is_ambiguous(line))
		warnx("'%.*s' is ambiguous: write a decimal point, or leave out the thousands separator",
		      (int)strcspn(line, "\r\n"), line);

	return comma_is_ambiguous(line);
}

static int show_fitted(const struct display *display, const char *line, bool hex)
{
	int len = strcspn(line, "\r\n");
	char text[NUMBER_SIZE];
	struct digits digits;

	if (is_ambiguous(line))
		return BAD_LINE;

	display_digits(display, &digits);
	switch (hex ? fit_hex(line, &digits, text) : fit_number(line, 0, &digits, text)) {
	case FIT_NOT_A_NUMBER:
		warnx("'%.*s' is not a number such as 42 or %s", len, line, hex ? "0x2a" : "-3.14");
		return BAD_LINE;
	case FIT_TOO_WIDE:
		warnx("%.*s does not fit on %d digits: 'leddisp text' would scroll it", len, line,
		      digits.count);
		return BAD_LINE;
	case FIT_ROUNDED:
		warnx("%.*s is rounded to %s", len, line, text + strspn(text, " "));
		break;
	case FIT_EXACT:
		break;
	}

	return display_set_text(display, text);
}

static int show_number(const struct display *display, const char *line)
{
	return show_fitted(display, line, false);
}

static int show_hex(const struct display *display, const char *line)
{
	return show_fitted(display, line, true);
}

int run_number(char **args, const struct options *options)
{
	struct display display = display_choose(NEED_TEXT);

	return each_line(&display, args[0], options->hex ? show_hex : show_number, "message",
			 false);
}

static int show_bar(const struct display *display, const char *line)
{
	char patterns[3 * MAX_DIGITS + 1];
	struct digits digits;
	int strokes;

	if (is_ambiguous(line))
		return BAD_LINE;

	display_digits(display, &digits);
	if (!parse_level(line, 2 * digits.count, true, &strokes)) {
		warnx("'%.*s' is not a percentage from 0 to 100", (int)strcspn(line, "\r\n"), line);
		return BAD_LINE;
	}

	if (!digits.count)
		return draw_bar(display, line);

	for (int i = 0; i < digits.count; i++)
		sprintf(patterns + 3 * i, "%02x ", (strokes > 2 * i ? LEFT_STROKES : 0) |
						   (strokes > 2 * i + 1 ? RIGHT_STROKES : 0));

	return display_put(display, "segments", patterns);
}

int run_bar(char **args, const struct options *options)
{
	struct display display = display_choose(NEED_TEXT);
	bool digits = exists(display.path, "segments");

	if (!digits)
		require_framebuffer(&display);

	return each_line(&display, args[0], show_bar, digits ? "segments" : FRAMEBUFFER, false);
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
