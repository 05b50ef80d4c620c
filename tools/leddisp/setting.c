// SPDX-License-Identifier: GPL-2.0-only

#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "files.h"
#include "setting.h"

static struct {
	struct display display;
	const char *file;
	char value[16];
} borrowed[4];

static int count;

static void give_back(void)
{
	while (count--)
		write_bytes(borrowed[count].display.path, borrowed[count].file,
			    borrowed[count].value,
			    strlen(borrowed[count].value));
	count = 0;
}

static void give_back_and_die(int number)
{
	give_back();
	signal(number, SIG_DFL);
	raise(number);
}

/* The old value is back when the program ends, even by a signal. */
void borrow_setting(const struct display *display, const char *file, const char *value)
{
	if (count == ARRAY_SIZE(borrowed) ||
	    read_line(display->path, file, borrowed[count].value, sizeof(borrowed[0].value)) < 0)
		return;

	borrowed[count].display = *display;
	borrowed[count].file = file;
	if (!count++) {
		atexit(give_back);
		signal(SIGHUP, give_back_and_die);
		signal(SIGINT, give_back_and_die);
		signal(SIGTERM, give_back_and_die);
	}
	write_bytes(display->path, file, value, strlen(value));
}
