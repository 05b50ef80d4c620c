// SPDX-License-Identifier: GPL-2.0-only
/* clock and temperature: text that is kept up to date. */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "commands.h"
#include "files.h"
#include "live.h"
#include "reader.h"
#include "setting.h"

#define DEFAULT_SENSOR	"/sys/class/thermal/thermal_zone0/temp"
#define TEXT_SIZE	(2 * NUMBER_SIZE)

/* How long a sensor's last value is shown while it fails. */
#define KEEP_NS		(10 * NS_PER_SECOND)

/* U+2008, which the driver lays out as a colon and leaves dark. */
#define DARK_COLON	"\xe2\x80\x88"

/* Return false, having said why, if there is nothing to show. */
typedef bool text_fn(const struct options *options, const struct display *display, char *text);

static void wait_for_next_second(void)
{
	struct timespec now;

	clock_gettime(CLOCK_REALTIME, &now);
	live_sleep_until(live_now_ns() + NS_PER_SECOND - now.tv_nsec);
}

/* Digits leave no gap between the end of scrolling text and its start. */
static int show(const struct display *display, const char *text, bool *scrolls)
{
	char padded[TEXT_SIZE + 2];
	int len = snprintf(padded, sizeof(padded), "%s  ", text), error;

	error = write_bytes(display->path, "message", padded, *scrolls ? len : len - 2);
	if (*scrolls || !exists(display->path, "segments") || !display_number(display, "scrolling"))
		return error;

	*scrolls = true;

	return write_bytes(display->path, "message", padded, len);
}

static int show_once(const struct options *options, const struct display *display,
		     text_fn *make_text)
{
	char text[TEXT_SIZE];
	int error;

	if (!make_text(options, display, text))
		return 1;

	error = display_set_text(display, text);
	if (error)
		display_complain(display, "message", error);

	return !!error;
}

static int watch(const struct options *options, text_fn *make_text)
{
	struct display display = display_choose(NEED_TEXT);
	char text[TEXT_SIZE], shown[TEXT_SIZE] = "";
	bool scrolls = false;

	if (options->once)
		return show_once(options, &display, make_text);

	/* A stopped clock would pass for a running one. */
	live_begin(&display, "message");
	live_stop_with(0, true);

	/* Text that scrolls goes on from where it is, and so is seen whole. */
	borrow_setting(&display, "scroll_restart", "0");
	borrow_setting(&display, "scroll_passes", "0");

	for (;; wait_for_next_second()) {
		bool lost = live_needs_drawing();

		if (!make_text(options, &display, text))
			break;

		scrolls &= !lost;
		if (lost || strcmp(text, shown))
			live_drawn("message", show(&display, text, &scrolls));
		memcpy(shown, text, sizeof(shown));
	}
	live_clear();

	return 1;
}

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

static bool clock_text(const struct options *options, const struct display *display, char *text)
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
		hide_colons(display, text);

	return true;
}

int run_clock(char **args, const struct options *options)
{
	return watch(options, clock_text);
}

/* Return NULL, or what is wrong. A sensor fails if it hangs for @limit_ns, unless that is 0. */
static const char *read_celsius(const char *sensor, long long limit_ns, double *celsius)
{
	char buf[READING_SIZE], *end;
	int ret = read_within(sensor, limit_ns, buf);
	long thousandths;

	if (ret < 0)
		return ret == -ETIME ? "no answer" : strerror(-ret);

	thousandths = strtol(buf, &end, 10);
	if (end == buf || end[strspn(end, " \r")])
		return "not a whole number";

	*celsius = thousandths / 1000.0;

	return NULL;
}

enum reading { NEVER_READ, RECENT, STALE };

/* A sensor that has worked is expected back, so its failure is told once and ends nothing. */
static enum reading read_sensor(const char *sensor, double *celsius)
{
	static bool worked, failing;
	static long long read_ns;
	static double last;
	long long left_ns = read_ns + KEEP_NS - live_now_ns();
	const char *why;

	why = read_celsius(sensor, !worked ? 0 : left_ns > 0 ? left_ns : KEEP_NS, &last);
	if (why && !worked) {
		warnx("%s: %s. Give --sensor a file that holds thousandths of a degree", sensor,
		      why);
		return NEVER_READ;
	}

	if (!why)
		read_ns = live_now_ns();
	else if (!failing)
		warnx("%s: %s", sensor, why);
	worked = true;
	failing = why;
	*celsius = last;

	return live_now_ns() - read_ns < KEEP_NS ? RECENT : STALE;
}

static bool temperature_text(const struct options *options, const struct display *display,
			     char *text)
{
	const char *scale = options->fahrenheit ? "F" : "C";
	char number[32], fitted[NUMBER_SIZE];
	struct digits digits;
	double degrees;

	display_digits(display, &digits);
	switch (read_sensor(options->sensor ?: DEFAULT_SENSOR, &degrees)) {
	case NEVER_READ:
		return false;
	case STALE:
		memset(text, 0, TEXT_SIZE);
		memset(text, '-', digits.count ?: 2);
		return true;
	case RECENT:
		break;
	}

	if (options->fahrenheit)
		degrees = degrees * 1.8 + 32;

	/* Decimals go before the scale does, and the scale before the degree sign. */
	snprintf(number, sizeof(number), "%.1f", degrees);
	for (int cells = 2; cells >= 0; cells--) {
		if (fit_number(number, cells, &digits, fitted) <= FIT_ROUNDED) {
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
