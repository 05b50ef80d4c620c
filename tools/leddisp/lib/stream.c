// SPDX-License-Identifier: GPL-2.0-only

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lib/input.h"
#include "lib/live.h"
#include "lib/setting.h"
#include "lib/stream.h"

/* How often --wait offers a line of input, a second apart, to a display that fails. */
#define WAIT_TRIES	10

static struct {
	const struct display *display;
	line_fn *show;
	const char *file;
	bool wait;
	int tries;
	char last[LINE_SIZE];	/* the last good line */
	int status;		/* of the last attempt to show it */
} stream;

/* A display that has come back gets the last line again, if that still fits. */
static void redraw(void)
{
	int ret;

	if (!live_needs_drawing() || !stream.last[0])
		return;

	ret = stream.show(stream.display, stream.last);
	stream.status = ret == BAD_LINE ? 1 : live_drawn(stream.file, ret);
	if (ret == BAD_LINE)
		stream.last[0] = '\0';
}

/* Text that stands still, or has come to its end, needs time to be read too. */
static int let_pass(void)
{
	struct pollfd wait = { .events = POLLPRI };
	char path[128], moving = 0;

	snprintf(path, sizeof(path), "%s/scrolling", stream.display->path);
	wait.fd = open(path, O_RDONLY | O_CLOEXEC);
	if (wait.fd < 0) {
		display_complain(stream.display, "scrolling", -errno);
		return 1;
	}

	while (!live_needs_drawing() && pread(wait.fd, &moving, 1, 0) == 1 && moving == '1')
		poll(&wait, 1, 1000);
	close(wait.fd);
	if (!live_needs_drawing())
		sleep(1);

	return moving != '0';
}

/* Return false for a bad line. One that the display could not take is kept for its return. */
static bool offer(const char *line)
{
	bool same_text = !live_needs_drawing() && !stream.wait &&
			 only_numbers_differ(stream.last, line) &&
			 display_number(stream.display, "scrolling");
	int ret;

	/* Text with a value in it would never be seen whole if each new value began it again. */
	if (same_text)
		borrow_setting(stream.display, "scroll_restart", "0");
	ret = stream.show(stream.display, line);
	if (same_text)
		give_back_settings();

	if (ret == BAD_LINE) {
		redraw();
		return false;
	}

	snprintf(stream.last, sizeof(stream.last), "%s", line);
	stream.status = live_drawn(stream.file, ret);

	return true;
}

/* Return 1 if the line is lost. One that must pass begins again if the display loses it. */
static int take(const char *line)
{
	int tries = stream.tries;

	if (!stream.wait)
		return !offer(line);

	while (offer(line)) {
		if (!stream.status) {
			int status = let_pass();

			if (!live_needs_drawing())
				return status;
		} else if (--tries) {
			sleep(1);
		} else {
			break;
		}
	}

	return 1;
}

/*
 * A bad line is reported and skipped. Blank lines at the end of a file are no text; in a pipe
 * they cannot be told.
 */
static int take_input(void)
{
	int status = 0, blanks = 0, len;
	bool seen = false, file;
	char line[LINE_SIZE];
	struct stat input;

	file = !fstat(STDIN_FILENO, &input) && S_ISREG(input.st_mode);
	while ((len = input_line(line, redraw)) > 0) {
		if ((int)strlen(line) < len) {
			warnx("the text has NUL bytes: if it is UTF-16, pass it through 'iconv -f UTF-16'");
			status = 1;
			continue;
		}

		if (file && seen && !line[strspn(line, " \t\r\n")]) {
			blanks++;
			continue;
		}

		for (; blanks; blanks--)
			status |= take("\n");
		status |= take(line);
		seen = true;
	}

	/* The last value from a source that has failed would pass for a present one. */
	if (len < 0) {
		live_clear();
		return 1;
	}

	redraw();

	return status | stream.status;
}

bool line_is_ambiguous(const char *line)
{
	if (comma_is_ambiguous(line))
		warnx("'%.*s' is ambiguous: write a decimal point, or leave out the thousands separator",
		      (int)strcspn(line, "\r\n"), line);

	return comma_is_ambiguous(line);
}

int each_line(const struct display *display, const char *argument, line_fn *show,
	      const char *file, bool wait)
{
	bool from_input = !argument || !strcmp(argument, "-");

	if (!from_input && !wait) {
		int ret = show(display, argument);

		if (ret < 0)
			display_complain(display, file, ret);

		return !!ret;
	}

	stream.display = display;
	stream.show = show;
	stream.file = file;
	stream.wait = wait;
	stream.tries = from_input ? WAIT_TRIES : 1;
	live_begin(display, "message");
	if (wait) {
		live_stop_with(BY_SIGNAL, false);
		borrow_setting(display, "scroll_restart", "1");
		borrow_setting(display, "scroll_passes", "1");
	}

	return from_input ? take_input() : take(argument);
}
