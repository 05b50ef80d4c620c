// SPDX-License-Identifier: GPL-2.0-only
/* text, number, bar, brightness and clear. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "commands.h"
#include "setting.h"

#define LEFT_STROKES	0x30	/* segments e and f */
#define RIGHT_STROKES	0x06	/* b and c */

/* Longer than any line that a display takes. */
#define LINE_SIZE	2100

typedef int line_fn(const struct display *display, const char *line);

/* A line ends with LF, and keeps it. Return its length; 0 at the end of the input. */
static size_t read_input(char line[LINE_SIZE])
{
	size_t len = 0;

	for (int c = 0; c != '\n' && (c = getchar()) != EOF;)
		if (len < LINE_SIZE - 1)
			line[len++] = c;
	line[len] = '\0';

	return len;
}

/*
 * Show the argument, or each line of input. A bad line is reported and skipped.
 * Blank lines at the end of a file are no text; in a stream they cannot be told.
 */
static int each_line(const struct display *display, const char *argument, line_fn *show)
{
	bool seen = false, file;
	int status = 0, blanks = 0;
	char line[LINE_SIZE];
	struct stat input;
	size_t len;

	if (argument && strcmp(argument, "-"))
		return show(display, argument);

	file = !fstat(STDIN_FILENO, &input) && S_ISREG(input.st_mode);
	while ((len = read_input(line))) {
		if (strlen(line) < len) {
			display_complain(display, "message", -EILSEQ);
			return 1;
		}

		if (file && seen && !line[strspn(line, " \t\r\n")]) {
			blanks++;
			continue;
		}

		for (; blanks; blanks--)
			status |= show(display, "\n");
		status |= show(display, line);
		seen = true;
	}

	return status;
}

static int show_text(const struct display *display, const char *line)
{
	return display_print(display, "message", line);
}

/* Text that stands still, or has come to its end, needs time to be read too. */
static int pass_text(const struct display *display, const char *line)
{
	struct pollfd wait = { .events = POLLPRI };
	char path[128], moving = 0;

	if (show_text(display, line))
		return 1;

	snprintf(path, sizeof(path), "%s/scrolling", display->path);
	wait.fd = display_open_device(path, O_RDONLY, "video");
	while (pread(wait.fd, &moving, 1, 0) == 1 && moving == '1')
		poll(&wait, 1, -1);
	close(wait.fd);
	sleep(1);

	return moving != '0';
}

int run_text(char **args, const struct options *options)
{
	struct display display = display_choose(NEED_TEXT);
	char text[LINE_SIZE] = "";
	size_t len = 0;

	for (int i = 0; args[i] && len < sizeof(text); i++)
		len += snprintf(text + len, sizeof(text) - len, "%s%s", i ? " " : "", args[i]);

	if (options->wait) {
		borrow_setting(&display, "scroll_restart", "1");
		borrow_setting(&display, "scroll_passes", "1");
	}

	return each_line(&display, args[0] ? text : NULL, options->wait ? pass_text : show_text);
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
		return 1;

	display_digits(display, &digits);
	switch (hex ? fit_hex(line, &digits, text) : fit_number(line, 0, &digits, text)) {
	case FIT_NOT_A_NUMBER:
		warnx("'%.*s' is not a number such as 42 or %s", len, line, hex ? "0x2a" : "-3.14");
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

	return each_line(&display, args[0], options->hex ? show_hex : show_number);
}

static int show_bar(const struct display *display, const char *line)
{
	char patterns[3 * MAX_DIGITS + 1];
	struct digits digits;
	int strokes;

	if (is_ambiguous(line))
		return 1;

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
	struct display display = display_choose(NEED_TEXT);

	return each_line(&display, args[0], show_bar);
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
