// SPDX-License-Identifier: GPL-2.0-only
/*
 * fbctl COMMAND...: use /dev/fb0 as programs do, one command after another.
 *
 *   info               print the mode
 *   write OFFSET HEX   pwrite() a pixel
 *   store OFFSET HEX   store a pixel in a shared mapping
 *   fill HEX           store every pixel
 *   peek               print the first byte of a shared mapping
 *   private            store to a private mapping
 *   fault              write() from a bad address
 *   sync, blank N      fsync(), FBIOBLANK
 *   pan Y              FBIOPAN_DISPLAY
 *   run COMMAND        a shell command, with the mapping in place
 *   sweep BOARD        light each channel of each pixel alone, and check the simulator
 *   rainbow            print a picture
 */

#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

#include "panel.h"
#include "util.h"

static struct fb_var_screeninfo var;
static size_t depth, size;
static unsigned char *map;
static int fd;

static void report(long result)
{
	if (result < 0)
		puts(strerrorname_np(errno));
}

static unsigned char *must_map(int flags)
{
	void *mapping = mmap(NULL, size, PROT_READ | PROT_WRITE, flags, fd, 0);

	if (mapping == MAP_FAILED)
		err(1, "mmap");

	return mapping;
}

static void store(size_t pixel, unsigned int value)
{
	if (!map)
		map = must_map(MAP_SHARED);

	memcpy(map + pixel * depth, &value, depth);
}

static void sweep(const struct panel *panel)
{
	unsigned int cells[PANEL_MAX_CELLS], count = size / depth, checked = 0;

	for (unsigned int pixel = 0; pixel < count; pixel++) {
		for (unsigned int shift = 0; shift < (depth == 1 ? 8 : 24); shift += 8) {
			unsigned int level = 1 + checked++ % 63, value = (level << 2 | 3) << shift;
			unsigned int want = depth == 1 ? level * 0x010101 : level << shift;

			report(pwrite(fd, &value, depth, pixel * depth));
			panel_read(panel, cells);
			for (unsigned int i = 0; i < count; i++)
				if (cells[i] != (i == pixel ? want : 0))
					errx(1, "%x at pixel %u lit %06x at %u", value, pixel,
					     cells[i], i);
		}
		report(pwrite(fd, &(int){ 0 }, depth, pixel * depth));
	}

	printf("%u channels\n", checked);
}

static void rainbow(void)
{
	for (unsigned int i = 0; i < var.xres * var.yres; i++) {
		unsigned int hue = (i % var.xres + i / var.xres) * 36 % 768, from = hue / 256;
		unsigned int up = hue % 256, to = (from + 1) % 3;
		unsigned int pixel = (255 - up) << 8 * from | up << 8 * to;

		fwrite(&pixel, depth, 1, stdout);
	}
}

static bool run_plain(const char *command)
{
	struct fb_fix_screeninfo fix;

	if (!strcmp(command, "info") && !ioctl(fd, FBIOGET_FSCREENINFO, &fix))
		printf("%s %ux%u bpp=%u gray=%u line=%u rgb=%u,%u,%u\n", fix.id, var.xres, var.yres,
		       var.bits_per_pixel, var.grayscale, fix.line_length, var.red.offset,
		       var.green.offset, var.blue.offset);
	else if (!strcmp(command, "sync"))
		report(fsync(fd));
	else if (!strcmp(command, "peek"))
		printf("%02x\n", *must_map(MAP_SHARED));
	else if (!strcmp(command, "private"))
		*must_map(MAP_PRIVATE) = 0xff;
	else if (!strcmp(command, "fault"))
		report(write(fd, mmap(NULL, size, PROT_NONE, MAP_SHARED | MAP_ANON, -1, 0), size));
	else if (!strcmp(command, "rainbow"))
		rainbow();
	else
		return false;

	return true;
}

/* Return how many words the command at @argv takes up. */
static int run(char **argv)
{
	unsigned int value = argv[1] && argv[2] ? strtoul(argv[2], NULL, 16) : 0;

	if (run_plain(*argv))
		return 1;

	if (!argv[1])
		errx(2, "bad command '%s'", *argv);
	else if (!strcmp(*argv, "write"))
		report(pwrite(fd, &value, depth, atoi(argv[1]) * depth));
	else if (!strcmp(*argv, "store"))
		store(atoi(argv[1]), value);
	else if (!strcmp(*argv, "fill"))
		for (size_t i = 0; i < size / depth; i++)
			store(i, strtoul(argv[1], NULL, 16));
	else if (!strcmp(*argv, "blank"))
		report(ioctl(fd, FBIOBLANK, atoi(argv[1])));
	else if (!strcmp(*argv, "pan"))
		report(ioctl(fd, FBIOPAN_DISPLAY,
			     &(struct fb_var_screeninfo){ .yoffset = atoi(argv[1]) }));
	else if (!strcmp(*argv, "sweep"))
		sweep(panel_find(argv[1]));
	else if (strcmp(*argv, "run") || fflush(stdout) || system(argv[1]))
		errx(1, "%s %s failed", argv[0], argv[1]);

	return strcmp(*argv, "write") && strcmp(*argv, "store") ? 2 : 3;
}

int main(int argc, char **argv)
{
	fd = must_open("/dev/fb0", O_RDWR);
	if (ioctl(fd, FBIOGET_VSCREENINFO, &var))
		err(1, "FBIOGET_VSCREENINFO");

	depth = var.bits_per_pixel / 8;
	size = var.xres * var.yres * depth;
	for (int i = 1; i < argc;)
		i += run(&argv[i]);

	return 0;
}
