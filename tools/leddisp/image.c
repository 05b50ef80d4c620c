// SPDX-License-Identifier: GPL-2.0-only
/* What goes through the framebuffer: image, and bar on a matrix. */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/param.h>
#include <time.h>
#include <unistd.h>

#include "commands.h"
#include "files.h"
#include "film.h"

#define MAX_PIXELS	2048
#define MAX_FILE	(64 << 20)

struct matrix {
	int fd;
	struct fb_var_screeninfo mode;
};

static void matrix_open(const struct display *display, struct matrix *matrix)
{
	char path[64];

	if (!display_framebuffer(display, path, sizeof(path)))
		errx(1, "%s has no framebuffer: the kernel lacks fbdev", display->name);

	matrix->fd = display_open_device(path, O_WRONLY, "video");
	if (ioctl(matrix->fd, FBIOGET_VSCREENINFO, &matrix->mode) ||
	    matrix->mode.xres * matrix->mode.yres > MAX_PIXELS)
		errx(1, "%s is not an LED matrix", path);
}

static int matrix_show(const struct display *display, const struct matrix *matrix,
		       const uint32_t *pixels)
{
	size_t count = matrix->mode.xres * matrix->mode.yres;
	uint8_t gray[MAX_PIXELS];
	ssize_t ret;

	/* The brightest channel, as for text: the LEDs' own colour is not known. */
	for (size_t i = 0; i < count; i++) {
		uint32_t rgb = pixels[i];

		gray[i] = MAX(rgb >> 16, MAX(rgb >> 8 & 0xff, rgb & 0xff));
	}

	ret = matrix->mode.grayscale ? pwrite(matrix->fd, gray, count, 0) :
				       pwrite(matrix->fd, pixels, 4 * count, 0);
	if (ret < 0)
		display_complain(display, "device/graphics", -errno);

	return ret < 0;
}

int draw_bar(const struct display *display, const char *percent)
{
	uint32_t pixels[MAX_PIXELS];
	struct matrix matrix;
	char color[16];
	int columns = 0, status;
	uint32_t rgb;

	matrix_open(display, &matrix);
	parse_level(percent, matrix.mode.xres, true, &columns);
	read_line(display->path, "text_color", color, sizeof(color));
	rgb = strtoul(color, NULL, 16);
	for (unsigned int i = 0; i < matrix.mode.xres * matrix.mode.yres; i++)
		pixels[i] = (int)(i % matrix.mode.xres) < columns ? rgb : 0;

	status = matrix_show(display, &matrix, pixels);
	close(matrix.fd);

	return status;
}

static uint8_t *read_file(const char *name, size_t *len)
{
	FILE *file = strcmp(name, "-") ? fopen(name, "r") : stdin;
	uint8_t *data = malloc(MAX_FILE);

	if (!file || !data)
		err(1, "%s", name);

	*len = fread(data, 1, MAX_FILE, file);
	if (ferror(file))
		err(1, "%s", name);
	if (*len == MAX_FILE)
		errx(1, "cannot show %s: it is larger than 64 MiB", name);
	fclose(file);

	return data;
}

/* Frames are due by the clock, so that the time on the bus does not add up. The last one stays. */
static int play(const struct display *display, const struct matrix *matrix,
		const struct film *film, int plays)
{
	struct timespec due;
	int status = 0;

	clock_gettime(CLOCK_MONOTONIC, &due);
	do {
		for (int i = 0; i < film->num_frames && !status; i++) {
			long long ns = due.tv_nsec + 1000000LL * film->frames[i].ms;

			status = matrix_show(display, matrix, film->frames[i].pixels);
			due = (struct timespec){ due.tv_sec + ns / 1000000000, ns % 1000000000 };
			if (film->num_frames > 1)
				clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &due, NULL);
		}
	} while (!status && film->num_frames > 1 && (!plays || --plays));

	return status;
}

int run_image(char **args, const struct options *options)
{
	struct display display = display_choose(NEED_PIXELS);
	struct matrix matrix;
	struct film film;
	const char *why;
	uint8_t *data;
	size_t len;
	int status;

	data = read_file(args[0], &len);
	matrix_open(&display, &matrix);
	film.width = matrix.mode.xres;
	film.height = matrix.mode.yres;
	why = film_decode(data, len, &film);
	free(data);
	if (why)
		errx(1, "cannot show %s: %s", args[0], why);

	status = play(&display, &matrix, &film, options->once ? 1 : film.plays);
	film_free(&film);

	return status;
}
