/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LEDDISP_TEXT_H
#define LEDDISP_TEXT_H

#include <linux/types.h>

#define LEDDISP_MAX_TEXT	2048

/* A glyph is a printable ASCII code, or this. */
#define LEDDISP_DEGREE		0xb0

struct leddisp_text {
	const u8 *glyphs;
	size_t len;
};

size_t leddisp_text_chomp(const char *bytes, size_t len);
ssize_t leddisp_text_decode(const char *bytes, size_t len, u8 *glyphs);

#endif
