// SPDX-License-Identifier: GPL-2.0-only
/* wire: one output after another, and then the keys. */

#include <err.h>
#include <fcntl.h>
#include <linux/input.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands.h"
#include "files.h"
#include "wiring.h"

#define KEY_WAIT_MS	15000

static const char introduction[] =
	"Outputs will light one at a time. Say what each is:\n\n"
	"   aaa      1a        segment a of the leftmost digit; 2g of the next\n"
	"  f   b     2. or 2:  the dot or the colon after the second digit\n"
	"   ggg      icon wifi an LED of its own, with its name\n"
	"  e   c     3,1 red   the third pixel of the top row; its colour, if there are several\n"
	"   ddd      (nothing) nothing is lit\n"
	"            back      the previous output again;  done: skip the rest\n\n"
	"14-segment digits have g1 and g2, h i j above them and k l m below, from the left.\n";

static void list_outputs(const struct display *display, struct wiring *wiring)
{
	char masks[1024], *at = masks;

	read_line(display->path, "available_outputs", masks, sizeof(masks));
	for (int grid = 0; *at; grid++) {
		unsigned long mask = strtoul(at, &at, 16);

		for (int line = 0; line < 32 && wiring->num_outputs < MAX_OUTPUTS; line++)
			if (mask >> line & 1)
				wiring->outputs[wiring->num_outputs++] = (struct output){
					.grid = grid, .line = line,
				};
	}
}

/* Ask about each output that has no answer. Return false if the user ended it early. */
static bool ask_outputs(const struct display *display, struct wiring *wiring)
{
	bool again = false;

	for (int i = 0; i < wiring->num_outputs; i++) {
		struct output *output = &wiring->outputs[i];
		struct answer answer;

		if (output->is.kind != ANSWER_NOTHING && !again)
			continue;

		output->is = (struct answer){ 0 };
		if (!ask_output(display, wiring, i, &answer))
			return false;

		again = true;
		if (answer.kind == ANSWER_BACK) {
			i -= i ? 2 : 1;
		} else if (answer.kind != ANSWER_NOTHING && wiring_find(wiring, &answer)) {
			printf("That was the answer for output %d. 'back' leads there.\n",
			       (int)(wiring_find(wiring, &answer) - wiring->outputs) + 1);
			i--;
		} else {
			output->is = answer;
			again = false;
		}
	}

	return true;
}

/* Without a g2, g1 is taken to light both middle bars. */
static bool is_complete(const struct wiring *wiring)
{
	struct pixels pixels = wiring_pixels(wiring);
	int missing = 0, named = 0;

	for (int digit = 0; digit < wiring_digits(wiring); digit++) {
		int segments = wiring_segments(wiring, digit);

		for (int part = 0; part < segments; part++)
			if (part != PART_G2 && !wiring_part(wiring, digit, part))
				printf("%s %d%s", missing++ ? "" : "Still missing:", digit + 1,
				       part_name(part, segments == 14));
	}

	for (int i = 0; i < pixels.width * pixels.height * NUM_COLORS; i++) {
		int color = i % NUM_COLORS, x = i / NUM_COLORS % pixels.width;
		int y = i / NUM_COLORS / pixels.width;

		if (pixels.colors >> color & 1 && !wiring_pixel(wiring, x, y, color))
			printf("%s %d,%d%s", missing++ ? "" : "Still missing:", x + 1, y + 1,
			       color_name(color));
	}

	for (int i = 0; i < wiring->num_outputs; i++)
		named += wiring->outputs[i].is.kind != ANSWER_NOTHING;

	if (missing || !named)
		puts(named ? "" : "Nothing has been named. If nothing lit, try 'leddisp doctor'.");

	return named && !missing;
}

/* Return whether nothing is missing, or the user says that the panel lacks it. */
static bool map_slowly(const struct display *display, struct wiring *wiring)
{
	const char *line;

	for (bool first = true;; first = false) {
		bool to_the_end = ask_outputs(display, wiring);

		if (is_complete(wiring))
			return true;
		if (!to_the_end)
			return false;

		if (!first && (wiring_digits(wiring) || wiring_pixels(wiring).width)) {
			puts("Does the panel lack those? (y/n)");
			line = ask();
			if (!line || strchr("yY", *line ?: 'n'))
				return line;
		}
		puts("Once more, for the outputs with no answer.");
	}
}

/* Return the scan code of the next key that moves, or -1. */
static int next_scan(int fd, int timeout_ms)
{
	struct pollfd wait = { .fd = fd, .events = POLLIN };
	struct input_event event;

	while (poll(&wait, 1, timeout_ms) > 0 && read(fd, &event, sizeof(event)) == sizeof(event))
		if (event.type == EV_MSC && event.code == MSC_SCAN)
			return event.value;

	return -1;
}

static void learn_key(int fd, int columns, int code, struct wiring *wiring)
{
	int scan, i;

	while (next_scan(fd, 0) >= 0)
		;

	puts("Press and release it.");
	scan = next_scan(fd, KEY_WAIT_MS);
	if (scan < 0) {
		puts("No key was pressed.");
		return;
	}
	next_scan(fd, KEY_WAIT_MS);

	/* A key that is named twice keeps its later name. */
	for (i = 0; i < wiring->num_keys; i++)
		if (wiring->keys[i].row * columns + wiring->keys[i].column == scan)
			break;

	wiring->keys[i] = (struct key){ scan / columns, scan % columns, code };
	wiring->num_keys += i == wiring->num_keys;
}

static void ask_keys(int fd, const struct display *display, struct wiring *wiring)
{
	const char *line;
	int columns = 1;

	while (columns < display_number(display, "key_columns"))
		columns *= 2;

	while (wiring->num_keys < MAX_KEYS) {
		puts("Name a key, such as enter, up or F1; or nothing to finish.");
		line = ask();
		if (!line || !*line)
			break;

		if (key_code(line))
			learn_key(fd, columns, key_code(line), wiring);
		else
			printf("Linux has no key '%s'.\n", line);
	}
}

int run_wire(char **args, const struct options *options)
{
	const char *name = options->output ?: "panel-overlay.dts";
	struct display display = display_choose(NEED_ANY);
	char message[4096], keys[64];
	static struct wiring wiring;
	bool complete;
	int keys_fd = -1;
	FILE *out;

	if (!overlay_can_describe(&display))
		errx(1, "wire needs a display of one chip, on pins or a bus that has a label");
	if (!display_number(&display, "brightness"))
		errx(1, "the brightness is 0: run 'leddisp brightness 50%%' first");

	/* Whatever can fail does so before the first question. */
	if (display_keys(&display, keys, sizeof(keys)))
		keys_fd = display_open_device(keys, O_RDONLY, "input");
	if (!access(name, F_OK))
		errx(1, "%s exists: remove it, or choose another with --output", name);
	read_line(display.path, "message", message, sizeof(message));
	if (display_print(&display, "outputs", ""))
		return 1;
	out = fopen(name, "wx");
	if (!out)
		err(1, "%s", name);

	puts(introduction);
	list_outputs(&display, &wiring);
	complete = (options->quick ? map_quickly : map_slowly)(&display, &wiring);

	display_print(&display, message[0] ? "message" : "outputs", message);
	if (keys_fd >= 0 && complete)
		ask_keys(keys_fd, &display, &wiring);

	overlay_write(out, &display, &wiring, complete);
	if (fclose(out))
		err(1, "%s", name);
	if (!complete)
		errx(1, "%s has your answers, but they are not complete",
		     name);

	printf("\nWrote %s. To use it:\n\n"
	       "  sudo dtc -o /boot/firmware/overlays/panel.dtbo %s\n\n"
	       "and put dtoverlay=panel in config.txt, in place of the present overlay.\n",
	       name, name);

	return 0;
}
