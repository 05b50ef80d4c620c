// SPDX-License-Identifier: GPL-2.0-only
/* What was last written to a display, and the canvas drawn from it. */

#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "blink.h"
#include "content.h"
#include "scroll.h"

#define LEAST_BLINK_MS	20

enum source { SOURCE_TEXT, SOURCE_PATTERNS, SOURCE_OUTPUTS };

/**
 * struct leddisp_content - what users asked to see
 * @row: the display
 * @style: how
 * @source: what was written last. Text goes to the digits, or failing those
 *	to the matrix.
 * @message: the text as written, with no terminator, or NULL
 * @message_len: its length
 * @text: its glyphs
 * @scroll: how far it has come
 * @blink: what blinks
 * @font: the last that was loaded
 * @patterns: one for each digit
 * @pixels: the framebuffer's last picture
 * @show_pixels: the matrix shows @pixels
 * @view: the matrix
 * @digits: the digits in the viewer's order
 * @marks: their dots and colons
 * @maps: the glyphs' patterns
 * @canvas: all of this as a level for each output
 * @outputs: how many those were at the last reshape
 */
struct leddisp_content {
	const struct leddisp_row *row;
	struct leddisp_style style;
	enum source source;
	char *message;
	size_t message_len;
	struct leddisp_text text;
	struct leddisp_scroll scroll;
	struct leddisp_blink blink;
	enum leddisp_font font;
	u32 patterns[LEDDISP_MAX_DIGITS];
	void *pixels;
	bool show_pixels;
	struct leddisp_view view;
	struct leddisp_digit *digits;
	struct leddisp_marks marks;
	struct leddisp_maps maps;
	u8 *canvas;
	unsigned int outputs;
};

const char *const leddisp_font_names[LEDDISP_NUM_FONTS] = { "linedisp", "legible" };

/* These two return whether the text is too long to stand still. */
static bool text_to_patterns(struct leddisp_content *content)
{
	struct leddisp_scroll *scroll = &content->scroll;
	struct leddisp_cell cells[LEDDISP_MAX_DIGITS];
	bool too_long;

	too_long = !leddisp_cells_fit(&content->text, &content->marks, content->style.align_right,
				      cells);
	if (too_long)
		scroll->next_position = leddisp_cells_scroll(&content->text, &content->marks,
							     scroll->position, cells);

	for (unsigned int i = 0; i < content->marks.digits; i++)
		content->patterns[i] = leddisp_digit_pattern(&content->digits[i], &content->maps,
							     cells[i]);

	return too_long;
}

static bool text_to_pixels(struct leddisp_content *content, ktime_t now)
{
	struct leddisp_scroll *scroll = &content->scroll;
	struct leddisp_pen pen = {
		.text = content->text,
		.color = content->style.color,
		.align_right = content->style.align_right,
		.may_narrow = content->font == LEDDISP_FONT_LEGIBLE,
	};
	bool hidden[LEDDISP_HIDEABLE], too_long;

	if (leddisp_blink_choose(&content->blink, &content->text, hidden) &&
	    leddisp_blink_is_dark(&content->blink, content->style.blink_ms, now))
		pen.hidden = hidden;

	scroll->next_position = leddisp_view_draw_text(&content->view, &pen, scroll->position,
						       &too_long, content->canvas);

	return too_long;
}

static void draw_digits(struct leddisp_content *content, ktime_t now)
{
	struct leddisp_blink *blink = &content->blink;
	unsigned int count = content->marks.digits;
	bool dark = leddisp_blink_meets(blink, content->patterns, count) &&
		    leddisp_blink_is_dark(blink, content->style.blink_ms, now);

	for (unsigned int i = 0; i < count; i++)
		leddisp_digit_draw(&content->digits[i],
				   content->patterns[i] & ~(dark ? blink->masks[i] : 0),
				   LEDDISP_FULL, content->canvas);
}

/* Return whether text is too long to stand still. */
static bool fill_canvas(struct leddisp_content *content, ktime_t now)
{
	bool too_long = false;

	memset(content->canvas, 0, content->row->num_outputs);
	if (content->source == SOURCE_TEXT && content->marks.digits)
		too_long = text_to_patterns(content);
	draw_digits(content, now);

	if (content->show_pixels)
		leddisp_view_draw_pixels(&content->view, content->pixels, content->canvas);
	else if (leddisp_text_on_matrix(content->row->layout))
		too_long = text_to_pixels(content, now);

	return too_long;
}

static bool shows_end(const struct leddisp_content *content)
{
	size_t position = content->scroll.position;

	return content->marks.digits ?
	       leddisp_cells_reach_end(&content->text, &content->marks, position) :
	       leddisp_view_reaches_end(&content->view, &content->text, position);
}

static void draw_at(struct leddisp_content *content, ktime_t now)
{
	struct leddisp_scroll *scroll = &content->scroll;
	bool too_long;

	content->blink.due = KTIME_MAX;
	too_long = content->source != SOURCE_OUTPUTS && fill_canvas(content, now);
	if (too_long && leddisp_scroll_on_last_pass(scroll, &content->style) && shows_end(content))
		scroll->finished = true;

	leddisp_scroll_plan(scroll, &content->style, too_long, now);
}

static void draw(struct leddisp_content *content)
{
	draw_at(content, ktime_get());
}

/* Begin a period, whose first half is lit. */
void leddisp_content_restart_blink(struct leddisp_content *content)
{
	content->blink.start = ktime_get();
	draw_at(content, content->blink.start);
}

static void clear_text(struct leddisp_content *content, enum source source)
{
	kfree(content->message);
	content->message = NULL;
	content->message_len = 0;
	content->text = (struct leddisp_text){};
	content->source = source;
	leddisp_scroll_restart(&content->scroll);
}

int leddisp_content_set_text(struct leddisp_content *content, const char *bytes, size_t len)
{
	ssize_t count = leddisp_text_decode(bytes, len, NULL);
	size_t kept = leddisp_text_chomp(bytes, len);
	struct leddisp_scroll *scroll = &content->scroll;
	bool plain = leddisp_text_is_plain(bytes, kept);
	char *message;
	u8 *glyphs;

	if (count < 0)
		return count;

	/*
	 * Glyphs that differ from the message follow it. The worst text then fills 8 KiB
	 * exactly, and a terminator would double its allocation.
	 */
	message = kzalloc(kept + (plain ? 0 : count), GFP_KERNEL);
	if (!message)
		return -ENOMEM;

	memcpy(message, bytes, kept);
	glyphs = (u8 *)message + (plain ? 0 : kept);
	if (!plain)
		leddisp_text_decode(bytes, len, glyphs);

	kfree(content->message);
	content->message = message;
	content->message_len = kept;
	content->text = (struct leddisp_text){ .glyphs = glyphs, .len = count };
	content->source = SOURCE_TEXT;

	/* Text that has made its passes has no place to keep. */
	if (content->style.restart || scroll->finished)
		leddisp_scroll_restart(scroll);
	else if (!content->marks.digits)
		scroll->position = leddisp_view_keep_place(&content->text, scroll->position);
	else if (scroll->position >= count)
		scroll->position = 0;

	if (leddisp_text_on_matrix(content->row->layout))
		content->show_pixels = false;
	draw(content);

	return 0;
}

int leddisp_content_set_patterns(struct leddisp_content *content, const u32 *patterns)
{
	unsigned int count = content->marks.digits;

	for (unsigned int i = 0; i < count; i++)
		if (!leddisp_digit_accepts(&content->digits[i], patterns[i]))
			return -ERANGE;

	clear_text(content, SOURCE_PATTERNS);
	memcpy_and_pad(content->patterns, sizeof(content->patterns), patterns,
		       count * sizeof(*patterns), 0);
	draw(content);

	return 0;
}

int leddisp_content_set_outputs(struct leddisp_content *content, const u32 *masks)
{
	const struct leddisp_row *row = content->row;
	u8 *level = content->canvas;

	for (unsigned int i = 0; i < row->num_chips; i++)
		for (unsigned int grid = 0; grid < row->chips[i]->geometry.grids; grid++)
			if (masks[row->chips[i]->first_grid + grid] &
			    ~row->chips[i]->available[grid])
				return -ERANGE;

	clear_text(content, SOURCE_OUTPUTS);
	content->show_pixels = false;
	for (unsigned int i = 0; i < row->num_chips; i++)
		for (unsigned int grid = 0; grid < row->chips[i]->geometry.grids; grid++, masks++)
			for (unsigned int line = 0; line < row->chips[i]->geometry.lines; line++)
				*level++ = *masks & BIT(line) ? LEDDISP_FULL : 0;
	draw(content);

	return 0;
}

void leddisp_content_set_pixels(struct leddisp_content *content, const void *pixels)
{
	if (leddisp_text_on_matrix(content->row->layout) || content->source == SOURCE_OUTPUTS)
		clear_text(content, SOURCE_TEXT);

	memcpy(content->pixels, pixels, leddisp_matrix_size(content->view.matrix));
	content->show_pixels = true;
	draw(content);
}

/* This moves the dots, so text may start or stop fitting. */
static void turn(struct leddisp_content *content)
{
	const struct leddisp_layout *layout = content->row->layout;

	content->view.matrix = &layout->matrix;
	content->view.rotation = content->style.rotation;
	for (unsigned int i = 0; i < layout->num_digits; i++)
		leddisp_digit_view(layout, content->style.rotation == 180, i, &content->digits[i]);
	leddisp_digit_marks(content->digits, layout->num_digits, &content->marks);
	leddisp_scroll_restart(&content->scroll);
}

int leddisp_content_set_style(struct leddisp_content *content, const struct leddisp_style *style)
{
	const struct leddisp_layout *layout = content->row->layout;
	struct leddisp_style old = content->style;

	/* A framebuffer cannot change its shape under its users. */
	if (!leddisp_can_turn(layout, style->rotation) ||
	    (layout->matrix.width != layout->matrix.height &&
	     style->rotation % 180 != old.rotation % 180))
		return -EINVAL;

	if (style->blink_ms < LEAST_BLINK_MS)
		return -ERANGE;

	content->style = *style;
	content->view.gamma = style->gamma;
	if (style->rotation != old.rotation)
		turn(content);
	if (style->step_ms != old.step_ms)
		content->scroll.due = KTIME_MAX;
	if (style->passes != old.passes)
		content->scroll.passed = 0;
	if (style->blink_ms != old.blink_ms)
		content->blink.start = ktime_get();
	draw(content);

	return 0;
}

void leddisp_content_set_font(struct leddisp_content *content, enum leddisp_font font)
{
	content->font = font;
	leddisp_maps_load(&content->maps, font == LEDDISP_FONT_LEGIBLE);
	draw(content);
}

/* There are LEDDISP_MAX_DIGITS of @masks. */
int leddisp_content_set_blink(struct leddisp_content *content, const u32 *masks)
{
	static const struct leddisp_digit character = { .num_segments = 7 };
	int ret;

	for (unsigned int i = 0; i < LEDDISP_MAX_DIGITS; i++)
		if (!leddisp_digit_accepts(i < content->marks.digits ? &content->digits[i] :
					   &character,
					   masks[i]))
			return -ERANGE;

	ret = leddisp_blink_set(&content->blink, masks);
	if (!ret)
		leddisp_content_restart_blink(content);

	return ret;
}

void leddisp_content_watch(struct leddisp_content *content, struct kernfs_node *scrolling)
{
	content->scroll.watcher = scrolling;
}

enum leddisp_font leddisp_content_font(const struct leddisp_content *content)
{
	return content->font;
}

const u32 *leddisp_content_blink(const struct leddisp_content *content)
{
	return content->blink.masks;
}

bool leddisp_content_scrolling(const struct leddisp_content *content)
{
	return content->scroll.moving;
}

void leddisp_content_set_map(struct leddisp_content *content, size_t offset, const void *map,
			     size_t size)
{
	memcpy((u8 *)&content->maps + offset, map, size);
	draw(content);
}

const char *leddisp_content_message(const struct leddisp_content *content, int *len)
{
	*len = content->message_len;

	return *len ? content->message : "";
}

const struct leddisp_style *leddisp_content_style(const struct leddisp_content *content)
{
	return &content->style;
}

const struct leddisp_maps *leddisp_content_maps(const struct leddisp_content *content)
{
	return &content->maps;
}

const struct leddisp_digit *leddisp_content_digits(const struct leddisp_content *content)
{
	return content->digits;
}

const struct leddisp_view *leddisp_content_view(const struct leddisp_content *content)
{
	return &content->view;
}

const void *leddisp_content_pixels(const struct leddisp_content *content)
{
	return content->pixels;
}

const u8 *leddisp_content_canvas(const struct leddisp_content *content)
{
	return content->canvas;
}

ktime_t leddisp_content_due(const struct leddisp_content *content)
{
	return min(content->scroll.due, content->blink.due);
}

void leddisp_content_tick(struct leddisp_content *content, ktime_t now)
{
	if (ktime_before(now, leddisp_content_due(content)))
		return;

	if (!ktime_before(now, content->scroll.due))
		leddisp_scroll_step(&content->scroll, &content->style, now);
	draw_at(content, now);
}

static bool grow(void *pointer, size_t size)
{
	void **buffer = pointer, *grown = krealloc(*buffer, size ?: 1, GFP_KERNEL);

	*buffer = grown ?: *buffer;

	return grown;
}

/* Make room for a row that is about to grow. Nothing else changes, even if this fails. */
int leddisp_content_reserve(struct leddisp_content *content, const struct leddisp_layout *layout,
			    unsigned int outputs)
{
	return grow(&content->canvas, outputs) &&
	       grow(&content->digits, layout->num_digits * sizeof(*content->digits)) &&
	       grow(&content->pixels, leddisp_matrix_size(&layout->matrix)) ? 0 : -ENOMEM;
}

/* Follow the row, which has gained or lost modules. What was written stays, as far as it fits. */
void leddisp_content_reshape(struct leddisp_content *content)
{
	const struct leddisp_row *row = content->row;
	struct leddisp_view old = content->view;

	for (unsigned int i = content->outputs; i < row->num_outputs; i++)
		content->canvas[i] = 0;
	content->outputs = row->num_outputs;

	turn(content);
	leddisp_view_refit(&old, &content->view, content->pixels);
	draw(content);
}

struct leddisp_content *leddisp_content_create(const struct leddisp_row *row,
					       const struct leddisp_style *style)
{
	static const struct leddisp_matrix no_matrix;
	struct leddisp_content *content = kzalloc(sizeof(*content), GFP_KERNEL);

	if (!content)
		return NULL;

	content->row = row;
	content->style = *style;
	content->view.max_level = LEDDISP_FULL;
	content->view.gamma = style->gamma;
	content->view.matrix = &no_matrix;
	if (leddisp_content_reserve(content, row->layout, row->num_outputs)) {
		leddisp_content_destroy(content);
		return NULL;
	}

	leddisp_content_reshape(content);

	return content;
}

void leddisp_content_destroy(struct leddisp_content *content)
{
	kfree(content->message);
	kfree(content->blink.masks);
	kfree(content->pixels);
	kfree(content->digits);
	kfree(content->canvas);
	kfree(content);
}
