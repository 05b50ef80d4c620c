// SPDX-License-Identifier: GPL-2.0-only
/* From pixels and glyphs to the outputs of a matrix. */

#include <linux/bits.h>
#include <linux/minmax.h>

#include "font.h"
#include "matrix.h"

/* A scroll position is a glyph's index times this, plus a column in the glyph. */
#define POSITION_STRIDE	16

/* Empty columns between the end of scrolling text and its start. */
#define WRAP_GAP	6

/* A column of a text, and its glyph. */
struct cursor {
	const struct leddisp_text *text;
	size_t index;
	unsigned int x;
	unsigned int width;
	u8 columns[LEDDISP_FONT_WIDTH];
};

const u16 *leddisp_view_outputs(const struct leddisp_view *view, unsigned int x, unsigned int y)
{
	const struct leddisp_matrix *matrix = view->matrix;
	unsigned int right = matrix->width - 1, bottom = matrix->height - 1;
	unsigned int column = x, row = y;

	switch (view->rotation) {
	case 90:
		column = right - y;
		row = x;
		break;
	case 180:
		column = right - x;
		row = bottom - y;
		break;
	case 270:
		column = y;
		row = bottom - x;
		break;
	}

	return &matrix->outputs[(row * matrix->width + column) * matrix->channels];
}

static u8 level_of(const struct leddisp_view *view, u8 channel)
{
	u32 value = channel;

	/* 0.8 x^2 + 0.2 x^3 stays within 1% of full scale of x^2.2. */
	if (view->gamma)
		value = value * value * (4 * 255 + value) / (5 * 255 * 255);

	return value * (view->max_level + 1) / 256;
}

static void draw_pixel(const struct leddisp_view *view, unsigned int x, unsigned int y,
		       u32 color, u8 *levels)
{
	const u16 *outputs = leddisp_view_outputs(view, x, y);
	u8 red = color >> 16, green = color >> 8, blue = color;

	if (view->matrix->channels == 1) {
		levels[outputs[0]] = level_of(view, max3(red, green, blue));
		return;
	}

	levels[outputs[0]] = level_of(view, red);
	levels[outputs[1]] = level_of(view, green);
	levels[outputs[2]] = level_of(view, blue);
}

void leddisp_view_draw_pixels(const struct leddisp_view *view, const void *pixels, u8 *levels)
{
	unsigned int width = leddisp_view_width(view), height = leddisp_view_height(view);
	const u32 *rgb = pixels;
	const u8 *gray = pixels;

	for (unsigned int y = 0; y < height; y++)
		for (unsigned int x = 0; x < width; x++)
			draw_pixel(view, x, y, view->matrix->channels == 1 ? *gray++ : *rgb++,
				   levels);
}

/* The font is centred, and loses its top and bottom on a low matrix. */
static void draw_column(const struct leddisp_view *view, unsigned int x, u8 bits, u32 color,
			u8 *levels)
{
	int height = leddisp_view_height(view);

	for (int row = 0; row < LEDDISP_FONT_HEIGHT; row++) {
		int y = row + (height - LEDDISP_FONT_HEIGHT) / 2;

		if (bits & BIT(row) && y >= 0 && y < height)
			draw_pixel(view, x, y, color, levels);
	}
}

static void cursor_load(struct cursor *cursor, size_t index)
{
	cursor->index = index;
	cursor->width = leddisp_font_columns(cursor->text->glyphs[index], cursor->columns);
}

/* Return the column at the cursor, and step to the next. */
static u8 cursor_next(struct cursor *cursor)
{
	bool last = cursor->index + 1 == cursor->text->len;
	u8 column = cursor->x < cursor->width ? cursor->columns[cursor->x] : 0;

	if (++cursor->x == cursor->width + (last ? WRAP_GAP : 1)) {
		cursor->x = 0;
		cursor_load(cursor, last ? 0 : cursor->index + 1);
	}

	return column;
}

/* Return the text's width, or some number above @limit. */
static unsigned int measure(const struct leddisp_text *text, unsigned int limit)
{
	u8 columns[LEDDISP_FONT_WIDTH];
	unsigned int width = 0;

	for (size_t i = 0; i < text->len && width <= limit; i++)
		width += (i > 0) + leddisp_font_columns(text->glyphs[i], columns);

	return width;
}

/**
 * leddisp_view_draw_text() - draw text, or one step of it
 * @view: the matrix
 * @pen: the text and its style
 * @position: zero, or what this returned for the same text
 * @scrolls: set to whether the text is too wide to stand still
 * @levels: the outputs, dark on entry
 *
 * Return: @position for the next step.
 */
size_t leddisp_view_draw_text(const struct leddisp_view *view, const struct leddisp_pen *pen,
			      size_t position, bool *scrolls, u8 *levels)
{
	unsigned int room = leddisp_view_width(view), width = measure(&pen->text, room);
	struct cursor cursor = { .text = &pen->text, .x = position % POSITION_STRIDE };
	unsigned int left = 0;
	size_t second = 0;

	*scrolls = width > room;
	if (!width)
		return 0;

	if (!*scrolls && pen->align_right)
		left = room - width;

	cursor_load(&cursor, position / POSITION_STRIDE);
	for (unsigned int x = 0; x < min(width, room); x++) {
		draw_column(view, left + x, cursor_next(&cursor), pen->color, levels);
		if (!x)
			second = cursor.index * POSITION_STRIDE + cursor.x;
	}

	return second;
}
