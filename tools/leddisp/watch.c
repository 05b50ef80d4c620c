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

#define DEFAULT_SENSOR	"/sys/class/thermal/thermal_zone0/temp"
#define TEXT_SIZE	(NUMBER_SIZE + 8)

/* Return false, having said why, if there is nothing to show. */
typedef bool text_fn(const struct options *options, const struct digits *digits, char *text);

static bool wait_for_next_second(const sigset_t *stop)
{
	struct timespec time;

	clock_gettime(CLOCK_REALTIME, &time);
	time = (struct timespec){ .tv_nsec = 999999999 - time.tv_nsec };

	return sigtimedwait(stop, NULL, &time) < 0;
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

	sigemptyset(&stop);
	sigaddset(&stop, SIGINT);
	sigaddset(&stop, SIGTERM);
	sigprocmask(SIG_BLOCK, &stop, NULL);

	do {
		int before = error;

		good = make_text(options, &digits, text);

		/* Writing the same text again would restart its scrolling. */
		if (!good || !strcmp(text, shown))
			continue;

		/* After a bus error the driver keeps the text until the chip is back. */
		memcpy(shown, text, sizeof(shown));
		error = write_bytes(display.path, "message", text, strlen(text));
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

/* The other characters must stay where they are. */
static void hide_colons(char *text, const struct digits *digits)
{
	int cells = 0;

	for (const char *in = text; *in; in++) {
		if (*in != ':')
			text[cells++] = *in;
		else if (!cells || cells > digits->count ||
			 !(digits->colon[cells - 1] || digits->dot[cells - 1]))
			text[cells++] = ' ';
	}
	text[cells] = '\0';
}

static bool clock_text(const struct options *options, const struct digits *digits, char *text)
{
	const char *format = options->format ?: options->twelve_hour ? "%l:%M" : "%H:%M";
	struct timespec now;

	tzset();
	clock_gettime(CLOCK_REALTIME, &now);
	if (!strftime(text, TEXT_SIZE, format, localtime(&now.tv_sec))) {
		warnx("the format '%s' gives no text, or too much", format);
		return false;
	}

	if (options->blink && digits->count && now.tv_sec % 2)
		hide_colons(text, digits);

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
