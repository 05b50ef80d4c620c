// SPDX-License-Identifier: GPL-2.0-only
/* clock and temperature: text that is kept up to date. */

#include <err.h>
#include <errno.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "commands.h"
#include "files.h"
#include "setting.h"

#define DEFAULT_SENSOR	"/sys/class/thermal/thermal_zone0/temp"
#define TEXT_SIZE	(2 * NUMBER_SIZE)

/* U+2008, which the driver lays out as a colon and leaves dark. */
#define DARK_COLON	"\xe2\x80\x88"

/* Return false, having said why, if there is nothing to show. */
typedef bool text_fn(const struct options *options, const struct digits *digits, char *text);

static bool wait_for_next_second(const sigset_t *stop)
{
	struct timespec time;

	clock_gettime(CLOCK_REALTIME, &time);
	time = (struct timespec){ .tv_nsec = 999999999 - time.tv_nsec };

	return sigtimedwait(stop, NULL, &time) < 0;
}

/* Digits leave no gap between the end of scrolling text and its start. */
static int show(const struct display *display, const struct digits *digits, const char *text)
{
	static bool scrolls;
	char padded[TEXT_SIZE + 2];
	int len = snprintf(padded, sizeof(padded), "%s  ", text), error;

	error = write_bytes(display->path, "message", padded, scrolls ? len : len - 2);
	if (scrolls || !digits->count || !display_number(display, "scrolling"))
		return error;

	scrolls = true;

	return write_bytes(display->path, "message", padded, len);
}

static int watch(const struct options *options, text_fn *make_text)
{
	struct display display = display_choose(NEED_TEXT);
	char text[TEXT_SIZE], shown[TEXT_SIZE] = "";
	struct digits digits;
	int error = 0;
	sigset_t stop;
	bool good;

	display_digits(&display, &digits);
	if (options->once)
		return !make_text(options, &digits, text) ||
		       display_print(&display, "message", text);

	/* Text that scrolls goes on from where it is, and so is seen whole. */
	borrow_setting(&display, "scroll_restart", "0");
	borrow_setting(&display, "scroll_passes", "0");

	sigemptyset(&stop);
	sigaddset(&stop, SIGINT);
	sigaddset(&stop, SIGTERM);
	sigprocmask(SIG_BLOCK, &stop, NULL);

	do {
		int before = error;

		good = make_text(options, &digits, text);

		if (!good || !strcmp(text, shown))
			continue;

		/* After a bus error the driver keeps the text until the chip is back. */
		memcpy(shown, text, sizeof(shown));
		error = show(&display, &digits, text);
		if (error && !before)
			display_complain(&display, "message", error);
		if (error == -EACCES || error == -ENOENT || error == -ENODEV)
			return 1;
	} while (good && wait_for_next_second(&stop));

	/* A stopped clock would pass for a running one. */
	if (shown[0])
		write_bytes(display.path, "message", "\n", 1);

	return !good;
}

/* The kernel's own linedisp, which has no font file, gives a colon a cell like any other. */
static void hide_colons(char *text)
{
	static int dark = -1;
	char lit[TEXT_SIZE];
	size_t len = 0;

	if (dark < 0)
		dark = exists(display_choose(NEED_TEXT).path, "font");

	snprintf(lit, sizeof(lit), "%s", text);
	for (const char *in = lit; *in && len + sizeof(DARK_COLON) < TEXT_SIZE; in++)
		len += *in == ':' ? sprintf(text + len, dark ? DARK_COLON : " ") :
				    sprintf(text + len, "%c", *in);
}

static bool clock_text(const struct options *options, const struct digits *digits, char *text)
{
	const char *format = options->format ?: options->twelve_hour ? "%l:%M" : "%H:%M";
	struct timespec now;

	tzset();
	clock_gettime(CLOCK_REALTIME, &now);
	if (!strftime(text, NUMBER_SIZE, format, localtime(&now.tv_sec))) {
		warnx("the format '%s' gives no text, or too much", format);
		return false;
	}

	if (options->blink && now.tv_sec % 2)
		hide_colons(text);

	return true;
}

int run_clock(char **args, const struct options *options)
{
	return watch(options, clock_text);
}

static bool read_celsius(const char *sensor, double *celsius)
{
	char buf[32], *end;
	int ret = read_line(sensor[0] == '/' ? "" : ".", sensor, buf, sizeof(buf));

	*celsius = strtol(buf, &end, 10) / 1000.0;
	if (ret >= 0 && end != buf && !end[strspn(end, " \r")])
		return true;

	warnx("%s: %s. Give --sensor a file that holds thousandths of a degree", sensor,
	      ret < 0 ? strerror(-ret) : "not a whole number");

	return false;
}

static bool temperature_text(const struct options *options, const struct digits *digits,
			     char *text)
{
	const char *scale = options->fahrenheit ? "F" : "C";
	char number[32], fitted[NUMBER_SIZE];
	double degrees;

	if (!read_celsius(options->sensor ?: DEFAULT_SENSOR, &degrees))
		return false;

	if (options->fahrenheit)
		degrees = degrees * 1.8 + 32;

	/* Decimals go before the scale does, and the scale before the degree sign. */
	snprintf(number, sizeof(number), "%.1f", degrees);
	for (int cells = 2; cells >= 0; cells--) {
		if (fit_number(number, cells, digits, fitted) <= FIT_ROUNDED) {
			snprintf(text, TEXT_SIZE, "%s%s%s", fitted, cells ? "°" : "",
				 cells == 2 ? scale : "");
			return true;
		}
	}

	snprintf(text, TEXT_SIZE, "%s°%s ", number, scale);

	return true;
}

int run_temperature(char **args, const struct options *options)
{
	return watch(options, temperature_text);
}
