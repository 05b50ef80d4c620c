// SPDX-License-Identifier: GPL-2.0-only
/*
 * owner answer|verify SEED KIND GRIDS LINE_MASK SLIPS: the owner of a random panel on "chip".
 *
 * "answer" reads what "leddisp wire --quick" asks, looks at the simulator, and answers:
 * wrongly SLIPS times. "verify" checks the display in $D, which is to describe that panel.
 * KIND is cathode, anode, starburst, gray or bicolour. Digits with an odd seed have an icon.
 */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lib/draw.h"
#include "util.h"

#define MAX 32

/* A segment (part 14 is the dot) of a digit, or a colour of a pixel. */
static struct led {
	int grid, line, x, part, color;
} leds[256];

static int num_leds, width, height, colors, segments;
static struct led icon = { -1, 0, 0, 0, 0 };

static void shuffle(int *list, int count)
{
	for (int i = count - 1; i > 0; i--) {
		int pick = random() % (i + 1), kept = list[i];

		list[i] = list[pick];
		list[pick] = kept;
	}
}

/* Places lie along one set of pins, and their parts along the other. A @spare pin gets an icon. */
static void build(const char *kind, int grids, unsigned int mask, bool spare)
{
	int pins[2][MAX], count[2] = { grids, 0 }, across = !strcmp(kind, "anode"), parts;

	for (int i = 0; i < MAX; i++) {
		pins[0][i] = i;
		if (mask >> i & 1)
			pins[1][count[1]++] = i;
	}
	shuffle(pins[0], count[0]);
	shuffle(pins[1], count[1]);

	colors = !strcmp(kind, "gray") + 2 * !strcmp(kind, "bicolour");
	segments = colors ? 0 : strcmp(kind, "starburst") ? 7 : 14;
	width = colors ? count[0] / colors : count[across] - spare;
	parts = colors || count[!across] < segments + 1 ? count[!across] : segments + 1;
	height = colors ? parts : 0;

	for (int place = 0; place < width * (colors ?: 1); place++) {
		for (int part = 0; part < parts; part++)
			leds[num_leds++] = (struct led){
				pins[0][across ? part : place], pins[1][across ? place : part],
				place % width, segments && part == segments ? 14 : part,
								   place / width,
			};
	}

	if (!colors && width < count[across])
		icon = (struct led){
			pins[0][across ? 0 : width], pins[1][across ? width : 0], 0, 0, 0,
		};
}

static unsigned int lit[MAX];

static void look(void)
{
	read_hex(SIM, "chip/lit", lit, MAX);
}

static bool is_lit(const struct led *led)
{
	return led->grid >= 0 && lit[led->grid] >> led->line & 1;
}

static int count_lit(void)
{
	int count = is_lit(&icon);

	for (int i = 0; i < num_leds; i++)
		count += is_lit(&leds[i]);

	return count;
}

static void name(const struct led *led)
{
	static const char *const parts[] = {
		"a", "b", "c", "d", "e", "f", "g1", "g2", "h", "i", "j", "k", "l", "m", ".",
	};

	if (colors)
		printf("%d,%d %s\n", led->x + 1, led->part + 1,
		       colors == 1 ? "" : led->color ? "green" : "red");
	else
		printf("%d%s\n", led->x + 1, parts[led->part]);
}

static void say_what_is_lit(bool slip)
{
	int off = slip ? 1 + random() % (num_leds - 1) : 0;

	for (int i = 0; i < num_leds; i++)
		if (is_lit(&leds[i]) && !(slip && random() % 4 == 0))
			return name(&leds[(i + off) % num_leds]);

	puts(is_lit(&icon) ? "icon wifi" : "");
}

/* Draw the panel as the command would, if it knew of so many places and rows. */
static char *drawing(int places, int rows)
{
	unsigned int cells[MAX * MAX] = { 0 };
	struct digits digits = { .count = width };
	FILE *answers = stdout;
	char *text;
	size_t len;

	stdout = open_memstream(&text, &len);
	if (is_lit(&icon))
		puts("icon wifi");

	for (const struct led *led = leds; led < leds + num_leds; led++) {
		digits.starburst[led->x] = segments == 14;
		digits.dot[led->x] = true;
		if (is_lit(led) && !colors)
			cells[led->x] |= 1 << (led->part == 14 ? segments : led->part);
		else if (is_lit(led) && (led->x >= places || led->part >= rows))
			puts("and more");
		else if (is_lit(led))
			cells[led->part * places + led->x] |= colors == 1 ? 0xffffff :
							      0xff0000 >> 8 * led->color;
	}

	if (colors)
		draw_pixels(places, rows, cells, false);
	else
		draw_digits(&digits, cells);
	fclose(stdout);
	stdout = answers;

	return text;
}

static void answer(int slips)
{
	char line[512], picture[8192] = "";
	int questions = 0, places = 0, rows = 0;

	while (fgets(line, sizeof(line), stdin)) {
		bool slip = slips && random() % 6 == 0;

		if (strstr(line, "should show")) {
			picture[0] = '\0';
			rows = 0;
			continue;
		}

		if (!strchr(line, '?')) {
			if (strstr(line, "Name a key"))
				puts("");
			strncat(picture, line, sizeof(picture) - strlen(picture) - 1);
			places = strlen(line) - 1;
			rows++;
			continue;
		}

		look();
		questions++;
		if (strstr(line, "What is lit")) {
			say_what_is_lit(slip);
			slips -= slip;
		} else if (strstr(line, "anything")) {
			puts(!count_lit() == slip ? "y" : "n");
			slips -= slip;
		} else {
			puts(strcmp(picture, drawing(places, rows)) ? "n" : "y");
		}
	}

	fprintf(stderr, "%d %d\n", questions, slips);
}

static void verify(const char *display)
{
	int fd = colors ? must_open("/dev/fb0", O_WRONLY) : -1;

	for (const struct led *led = leds; led < leds + num_leds; led++) {
		unsigned char frame[4 * 256] = { 0 };
		int depth = colors == 1 ? 1 : 4, len = 0;
		char text[256];

		if (colors) {
			frame[depth * (led->part * width + led->x) +
			      (depth > 1 ? 2 - led->color : 0)] = 255;
			if (pwrite(fd, frame, depth * width * height, 0) < 0)
				err(1, "/dev/fb0");
		} else {
			for (int x = 0; x < width; x++)
				len += sprintf(text + len, "%x ",
					       (x == led->x) <<
						     (led->part == 14 ? segments : led->part));
			write_text(display, "segments", text);
		}

		look();
		if (!is_lit(led) || count_lit() != 1)
			errx(1, "place %d, part %d is wrong", led->x, led->part);
	}

	puts(icon.grid < 0 ? "right" : "right, with an icon");
}

int main(int argc, char **argv)
{
	if (argc != 7)
		errx(2, "see owner.c for the arguments");

	setvbuf(stdout, NULL, _IOLBF, 0);
	srandom(atoi(argv[2]));
	build(argv[3], atoi(argv[4]), strtoul(argv[5], NULL, 16), atoi(argv[2]) % 2);
	if (!strcmp(argv[1], "answer"))
		answer(atoi(argv[6]));
	else
		verify(getenv("D"));

	return 0;
}
