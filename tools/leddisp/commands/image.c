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
#include <sys/stat.h>
#include <unistd.h>

#include "commands.h"
#include "files.h"
#include "film.h"
#include "live.h"
#include "picture.h"

#define MAX_PIXELS	2048
#define MAX_FILE	(64 << 20)

struct matrix {
	int fd;
	struct fb_var_screeninfo mode;
};

/* The file is kept, to be scaled again if the matrix comes back with another size. */
struct player {
	struct display display;
	const char *name;
	uint8_t *data;
	size_t len;
	struct film film;
	ino_t node;	/* of the framebuffer that the film is for */
};

void require_framebuffer(const struct display *display)
{
	char path[64];

	if (!display_framebuffer(display, path, sizeof(path)))
		errx(1, "%s has no framebuffer: the kernel lacks fbdev", display->name);

	close(display_open_device(path, O_WRONLY, "video"));
}

/* It is opened for each picture, since a display gets a new one whenever its size changes. */
static int matrix_open(const struct display *display, struct matrix *matrix)
{
	char path[64];

	if (!display_framebuffer(display, path, sizeof(path)))
		return -ENODEV;

	matrix->fd = open(path, O_WRONLY | O_CLOEXEC);
	if (matrix->fd < 0)
		return -errno;

	if (!ioctl(matrix->fd, FBIOGET_VSCREENINFO, &matrix->mode) &&
	    matrix->mode.xres * matrix->mode.yres <= MAX_PIXELS)
		return 0;

	close(matrix->fd);

	return -ENODEV;
}

static int matrix_show_and_close(const struct matrix *matrix, const uint32_t *pixels)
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
	ret = ret < 0 ? -errno : 0;
	close(matrix->fd);

	return ret;
}

int draw_bar(const struct display *display, const char *percent)
{
	uint32_t pixels[MAX_PIXELS];
	struct matrix matrix;
	char color[16];
	int columns = 0, ret;
	uint32_t rgb;

	ret = matrix_open(display, &matrix);
	if (ret)
		return ret;

	parse_level(percent, matrix.mode.xres, true, &columns);
	read_line(display->path, "text_color", color, sizeof(color));
	rgb = strtoul(color, NULL, 16);
	for (unsigned int i = 0; i < matrix.mode.xres * matrix.mode.yres; i++)
		pixels[i] = (int)(i % matrix.mode.xres) < columns ? rgb : 0;

	return matrix_show_and_close(&matrix, pixels);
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

/* A module whose label is taken has a dash and a number after it. */
static bool has_label(const char *module, const char *label)
{
	size_t len = strlen(label);

	if (strncmp(module, label, len))
		return false;

	module += len;

	return !*module || (*module == '-' && !module[1 + strspn(module + 1, "0123456789")]);
}

/* Only the HT16D35 has levels between on and off, and any of the modules may be one. */
static bool has_shades(const struct display *display)
{
	char modules[MAX_MODULES][64], label[64];
	int num_modules = display_modules(display, modules);
	bool any = false;
	glob_t found;
	size_t count = find_paths(&found, "/sys/bus", "{i2c,spi}/drivers/leddisp-ht16d35*/*");

	for (size_t i = 0; i < count; i++) {
		if (read_line(found.gl_pathv[i], "label", label, sizeof(label)) <= 0 ||
		    exists(found.gl_pathv[i], "of_node/holtek,binary-mode"))
			continue;

		for (int n = 0; n < num_modules; n++)
			any |= has_label(modules[n], label);
	}
	globfree(&found);

	return any;
}

static bool is_dark(const struct film *film)
{
	for (int i = 0; i < film->num_frames; i++)
		for (unsigned int n = 0; n < film->format.width * film->format.height; n++)
			if (film->frames[i].pixels[n])
				return false;

	return true;
}

static void scale_for(struct player *player, const struct matrix *matrix)
{
	struct format format = { matrix->mode.xres, matrix->mode.yres, false };
	const struct format *old = &player->film.format;
	struct stat node = { 0 };
	const char *why;

	/* No module joins or leaves without the display getting a new framebuffer. */
	fstat(matrix->fd, &node);
	if (format.width == old->width && format.height == old->height &&
	    node.st_ino == player->node)
		return;

	player->node = node.st_ino;
	format.on_or_off = !has_shades(&player->display);
	film_free(&player->film);
	why = film_decode(player->data, player->len, format, &player->film);
	if (why)
		errx(1, "cannot show %s: %s", player->name, why);
	if (is_dark(&player->film))
		warnx("nothing in %s is bright enough to light", player->name);
}

static int show_frame(struct player *player, int index)
{
	struct matrix matrix;
	int ret = matrix_open(&player->display, &matrix);

	if (!ret) {
		scale_for(player, &matrix);
		ret = matrix_show_and_close(&matrix, player->film.frames[index].pixels);
	}

	return live_drawn(FRAMEBUFFER, ret);
}

/* Wait until @due, and show the frame again if the display loses it meanwhile. */
static int hold_frame(struct player *player, int index, long long due, int status)
{
	for (long long now = live_now_ns(); now < due; now = live_now_ns()) {
		live_sleep_until(MIN(due, now + NS_PER_SECOND));
		if (live_now_ns() < due && live_needs_drawing())
			status = show_frame(player, index);
	}

	return status;
}

/*
 * Frames are due by the clock, so that the time on the bus does not add up; but after a suspend
 * or a stop they do not race to catch up. The last one stays.
 */
static int play(struct player *player, bool once)
{
	const struct film *film = &player->film;
	int status = show_frame(player, 0), plays = once ? 1 : film->plays, index = 0;
	long long due = live_now_ns();

	while (film->num_frames > 1) {
		if (live_now_ns() - due > NS_PER_SECOND)
			due = live_now_ns();
		due += 1000000LL * film->frames[index].ms;
		status = hold_frame(player, index, due, status);

		index = (index + 1) % film->num_frames;
		if (!index && plays && !--plays)
			break;
		status = show_frame(player, index);
	}

	return status;
}

int run_image(char **args, const struct options *options)
{
	struct player player = { .display = display_choose(NEED_PIXELS), .name = args[0] };
	int status;

	player.data = read_file(player.name, &player.len);
	require_framebuffer(&player.display);
	live_begin(&player.display, "outputs");
	status = play(&player, options->once);
	film_free(&player.film);
	free(player.data);

	return status;
}
