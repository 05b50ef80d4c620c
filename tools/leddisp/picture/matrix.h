/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's framebuffer. */
#ifndef PICTURE_MATRIX_H
#define PICTURE_MATRIX_H

#include <linux/fb.h>
#include <stdint.h>

#include "lib/display.h"

struct matrix {
	int fd;
	struct fb_var_screeninfo mode;
};

/* Exit, saying why, unless the framebuffer can be opened. */
void matrix_require(const struct display *display);

bool matrix_has_shades(const struct display *display);

/* These return 0 or a negative errno. */
int matrix_open(const struct display *display, struct matrix *matrix);
int matrix_show_and_close(const struct matrix *matrix, const uint32_t *pixels);
int matrix_draw_bar(const struct display *display, const char *percent);

#endif
