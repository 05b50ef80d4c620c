// SPDX-License-Identifier: GPL-2.0-only
/* What was last written to a display, and the canvas drawn from it. */

#include <linux/device.h>
#include <linux/err.h>
#include <linux/math64.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "content.h"

#define DIGIT_STEP_MS	500
#define COLUMN_STEP_MS	80
#define BLINK_MS	1000
#define LEAST_BLINK_MS	20
#define WHITE		0xffffff

enum source { SOURCE_TEXT, SOURCE_PATTERNS, SOURCE_OUTPUTS };

/**
 * struct leddisp_content - what users asked to see
 * @row: the display
 * @style: how
 * @source: what was written last. Text goes to the digits, or failing those
 *	to the matrix.
 * @message: the text as written, or NULL
 * @text: its glyphs
 * @position: the step of scrolling text that shows
 * @next_position: the step after it
 * @step_due: when to take that, or KTIME_MAX
 * @passed: how often the text has come round to its beginning
 * @finished: it has made all its passes, and stays until other text comes
 * @scrolling: it moves
 * @watcher: the file to notify when that changes, or NULL
 * @blink: NULL, or a mask for each digit; on a matrix, for each character
 * @blink_start: when a period began
 * @blink_due: when the next half period does, or KTIME_MAX if nothing blinks
 * @font: the last that was loaded
 * @patterns: one for each digit
 * @pixels: the framebuffer's last picture
 * @show_pixels: the matrix shows @pixels
 * @view: the matrix
 * @digits: the digits in the viewer's order
 * @marks: their dots and colons
 * @maps: the glyphs' patterns
 * @canvas: all of this as a level for each output
 */
struct leddisp_content {
	const struct leddisp_row *row;
	struct leddisp_style style;
	enum source source;
	char *message;
	struct leddisp_text text;
	size_t position;
	size_t next_position;
	ktime_t step_due;
	unsigned int passed;
	bool finished;
	bool scrolling;
	struct kernfs_node *watcher;
	u32 *blink;
	ktime_t blink_start;
	ktime_t blink_due;
	enum leddisp_font font;
	u32 patterns[LEDDISP_MAX_DIGITS];
	void *pixels;
	bool show_pixels;
	struct leddisp_view view;
	struct leddisp_digit *digits;
	struct leddisp_marks marks;
	struct leddisp_maps maps;
	u8 *canvas;
};

const char *const leddisp_font_names[LEDDISP_NUM_FONTS] = { "linedisp", "legible" };

/* These two return whether the text scrolls. */
static bool text_to_patterns(struct leddisp_content *content)
{
	struct leddisp_cell cells[LEDDISP_MAX_DIGITS];
	bool scrolls;

	scrolls = !leddisp_cells_fit(&content->text, &content->marks, content->style.align_right,
				     cells);
	if (scrolls)
		content->next_position = leddisp_cells_scroll(&content->text, &content->marks,
							      content->position, cells);

	for (unsigned int i = 0; i < content->marks.digits; i++)
		content->patterns[i] = leddisp_digit_pattern(&content->digits[i], &content->maps,
							     cells[i]);

	return scrolls;
}

static bool text_to_pixels(struct leddisp_content *content, const bool *hidden)
{
	struct leddisp_pen pen = {
		.text = content->text,
		.color = content->style.color,
		.align_right = content->style.align_right,
		.may_narrow = content->font == LEDDISP_FONT_LEGIBLE,
		.hidden = hidden,
	};
	bool scrolls;

	content->next_position = leddisp_view_draw_text(&content->view, &pen, content->position,
							&scrolls, content->canvas);

	return scrolls;
}

/* On a matrix, a mask's segments are a character, and its other bits the mark after it. */
static bool choose_glyphs(const struct leddisp_content *content, bool chosen[LEDDISP_HIDEABLE])
{
	unsigned int characters = 0;
	bool any = false;

	for (size_t i = 0; i < min_t(size_t, content->text.len, LEDDISP_HIDEABLE); i++) {
		u8 glyph = content->text.glyphs[i];
		bool mark = leddisp_is_mark(glyph);

		characters += !mark;
		chosen[i] = characters - 1 < LEDDISP_MAX_DIGITS &&
			    content->blink[characters - 1] & (mark ? ~0x7fU : 0x7f);
		any |= chosen[i] && glyph != ' ';
	}

	return any;
}

/* Return whether this is the dark half of a period, and note when that ends. */
static bool blink_phase(struct leddisp_content *content)
{
	u64 half_ns = (u64)content->style.blink_ms * NSEC_PER_MSEC / 2;
	u64 halves = div64_u64(ktime_sub(ktime_get(), content->blink_start), half_ns);

	content->blink_due = ktime_add_ns(content->blink_start, (halves + 1) * half_ns);

	return halves & 1;
}

static void draw_digits(struct leddisp_content *content)
{
	unsigned int count = content->marks.digits;
	u32 blinking = 0;
	bool dark;

	for (unsigned int i = 0; i < count && content->blink; i++)
		blinking |= content->patterns[i] & content->blink[i];
	dark = blinking && blink_phase(content);

	for (unsigned int i = 0; i < count; i++)
		leddisp_digit_draw(&content->digits[i],
				   content->patterns[i] & ~(dark ? content->blink[i] : 0),
				   LEDDISP_FULL, content->canvas);
}

/* Return whether text is too long to stand still. */
static bool fill_canvas(struct leddisp_content *content)
{
	bool hidden[LEDDISP_HIDEABLE], scrolls = false, dark;

	memset(content->canvas, 0, content->row->num_outputs);
	if (content->source == SOURCE_TEXT && content->marks.digits)
		scrolls = text_to_patterns(content);
	draw_digits(content);

	if (content->show_pixels) {
		leddisp_view_draw_pixels(&content->view, content->pixels, content->canvas);
	} else if (leddisp_text_on_matrix(content->row->layout)) {
		dark = content->blink && choose_glyphs(content, hidden) && blink_phase(content);
		scrolls = text_to_pixels(content, dark ? hidden : NULL);
	}

	return scrolls;
}

static bool ends_last_pass(const struct leddisp_content *content)
{
	if (!content->style.passes || content->passed < content->style.passes - 1)
		return false;

	return content->marks.digits ?
	       leddisp_cells_reach_end(&content->text, &content->marks, content->position) :
	       leddisp_view_reaches_end(&content->view, &content->text, content->position);
}

static void start_over(struct leddisp_content *content)
{
	content->position = 0;
	content->passed = 0;
	content->finished = false;
	content->step_due = KTIME_MAX;
}

static void draw(struct leddisp_content *content)
{
	bool scrolls, scrolling;

	content->blink_due = KTIME_MAX;
	scrolls = content->source != SOURCE_OUTPUTS && fill_canvas(content);
	if (!scrolls)
		start_over(content);
	else if (ends_last_pass(content))
		content->finished = true;

	scrolling = scrolls && content->style.step_ms && !content->finished;
	if (!scrolling)
		content->step_due = KTIME_MAX;
	else if (content->step_due == KTIME_MAX)
		content->step_due = ktime_add_ms(ktime_get(), content->style.step_ms);

	if (scrolling != content->scrolling && content->watcher)
		sysfs_notify_dirent(content->watcher);
	content->scrolling = scrolling;
}

static void clear_text(struct leddisp_content *content, enum source source)
{
	kfree(content->message);
	content->message = NULL;
	content->text = (struct leddisp_text){};
	content->source = source;
	start_over(content);
}

int leddisp_content_set_text(struct leddisp_content *content, const char *bytes, size_t len)
{
	ssize_t count = leddisp_text_decode(bytes, len, NULL);
	size_t kept = leddisp_text_chomp(bytes, len);
	bool plain = leddisp_text_is_plain(bytes, kept);
	char *message;
	u8 *glyphs;

	if (count < 0)
		return count;

	/* Glyphs that differ from the message follow it and its terminator. */
	message = kzalloc(kept + 1 + (plain ? 0 : count), GFP_KERNEL);
	if (!message)
		return -ENOMEM;

	memcpy(message, bytes, kept);
	glyphs = (u8 *)message + (plain ? 0 : kept + 1);
	if (!plain)
		leddisp_text_decode(bytes, len, glyphs);

	kfree(content->message);
	content->message = message;
	content->text = (struct leddisp_text){ .glyphs = glyphs, .len = count };
	content->source = SOURCE_TEXT;

	/* Text that has made its passes has no place to keep. */
	if (content->style.restart || content->finished)
		start_over(content);
	else if (!content->marks.digits)
		content->position = leddisp_view_keep_place(&content->text, content->position);
	else if (content->position >= count)
		content->position = 0;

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
	memcpy(content->patterns, patterns, count * sizeof(*patterns));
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
	start_over(content);
}

static bool can_turn(const struct leddisp_layout *layout, unsigned int rotation)
{
	return rotation < 360 && rotation % (leddisp_text_on_matrix(layout) ? 90 : 180) == 0;
}

int leddisp_content_set_style(struct leddisp_content *content, const struct leddisp_style *style)
{
	const struct leddisp_layout *layout = content->row->layout;
	struct leddisp_style old = content->style;

	/* A framebuffer cannot change its shape under its users. */
	if (!can_turn(layout, style->rotation) || (layout->matrix.width != layout->matrix.height &&
						   style->rotation % 180 != old.rotation % 180))
		return -EINVAL;

	if (style->blink_ms < LEAST_BLINK_MS)
		return -ERANGE;

	content->style = *style;
	content->view.gamma = style->gamma;
	if (style->rotation != old.rotation)
		turn(content);
	if (style->step_ms != old.step_ms)
		content->step_due = KTIME_MAX;
	if (style->passes != old.passes)
		content->passed = 0;
	if (style->blink_ms != old.blink_ms)
		content->blink_start = ktime_get();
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
	size_t size = LEDDISP_MAX_DIGITS * sizeof(*masks);
	u32 *blink = NULL;

	for (unsigned int i = 0; i < LEDDISP_MAX_DIGITS; i++)
		if (!leddisp_digit_accepts(i < content->marks.digits ? &content->digits[i] :
					   &character,
					   masks[i]))
			return -ERANGE;

	if (memchr_inv(masks, 0, size)) {
		blink = kmemdup(masks, size, GFP_KERNEL);
		if (!blink)
			return -ENOMEM;
	}

	kfree(content->blink);
	content->blink = blink;
	content->blink_start = ktime_get();
	draw(content);

	return 0;
}

void leddisp_content_watch(struct leddisp_content *content, struct kernfs_node *scrolling)
{
	content->watcher = scrolling;
}

enum leddisp_font leddisp_content_font(const struct leddisp_content *content)
{
	return content->font;
}

const u32 *leddisp_content_blink(const struct leddisp_content *content)
{
	return content->blink;
}

bool leddisp_content_scrolling(const struct leddisp_content *content)
{
	return content->scrolling;
}

void leddisp_content_set_map(struct leddisp_content *content, size_t offset, const void *map,
			     size_t size)
{
	memcpy((u8 *)&content->maps + offset, map, size);
	draw(content);
}

const char *leddisp_content_message(const struct leddisp_content *content)
{
	return content->message ?: "";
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

const u8 *leddisp_content_canvas(const struct leddisp_content *content)
{
	return content->canvas;
}

ktime_t leddisp_content_due(const struct leddisp_content *content)
{
	return min(content->step_due, content->blink_due);
}

void leddisp_content_tick(struct leddisp_content *content, ktime_t now)
{
	if (ktime_before(now, content->step_due)) {
		if (!ktime_before(now, content->blink_due))
			draw(content);
		return;
	}

	/* Keep the beat, but do not race to make up for steps that were missed. */
	content->step_due = ktime_add_ms(content->step_due, content->style.step_ms);
	if (ktime_before(content->step_due, now))
		content->step_due = KTIME_MAX;

	content->position = content->next_position;
	content->passed += !content->position;
	draw(content);
}

static bool grow(void *pointer, size_t size)
{
	void **buffer = pointer, *grown = krealloc(*buffer, size ?: 1, GFP_KERNEL);

	*buffer = grown ?: *buffer;

	return grown;
}

/*
 * Follow the row, which has gained or lost a module. Text and patterns stay.
 * This can fail only if it has gained one.
 */
int leddisp_content_reshape(struct leddisp_content *content)
{
	const struct leddisp_layout *layout = content->row->layout;

	if (!grow(&content->canvas, content->row->num_outputs) ||
	    !grow(&content->digits, layout->num_digits * sizeof(*content->digits)) ||
	    !grow(&content->pixels, leddisp_matrix_size(&layout->matrix)))
		return -ENOMEM;

	if (content->source == SOURCE_OUTPUTS)
		content->source = SOURCE_TEXT;
	for (unsigned int i = layout->num_digits; i < LEDDISP_MAX_DIGITS; i++)
		content->patterns[i] = 0;
	content->show_pixels = false;
	turn(content);
	draw(content);

	return 0;
}

static int read_defaults(struct leddisp_content *content, struct device *dev)
{
	const struct leddisp_layout *layout = content->row->layout;
	struct leddisp_style *style = &content->style;
	const char *message = "", *font = leddisp_font_names[0];
	int ret;

	style->step_ms = leddisp_text_on_matrix(layout) ? COLUMN_STEP_MS : DIGIT_STEP_MS;
	style->color = WHITE;
	style->restart = true;
	style->blink_ms = BLINK_MS;
	style->gamma = device_property_read_bool(dev, "gamma-correction");
	content->view.gamma = style->gamma;

	device_property_read_u32(dev, "rotation", &style->rotation);
	if (!can_turn(layout, style->rotation))
		return dev_err_probe(dev, -EINVAL, "rotation %u is not possible on this display\n",
				     style->rotation);

	device_property_read_string(dev, "font", &font);
	ret = match_string(leddisp_font_names, LEDDISP_NUM_FONTS, font);
	if (ret < 0)
		return dev_err_probe(dev, ret, "font must be \"linedisp\" or \"legible\"\n");

	content->font = ret;
	leddisp_maps_load(&content->maps, ret == LEDDISP_FONT_LEGIBLE);

	device_property_read_string(dev, "default-message", &message);
	ret = leddisp_content_reshape(content) ?:
	      leddisp_content_set_text(content, message, strlen(message));
	if (ret && ret != -ENOMEM)
		return dev_err_probe(dev, ret, "default-message must be UTF-8 of up to %u bytes\n",
				     LEDDISP_MAX_TEXT);

	return ret;
}

struct leddisp_content *leddisp_content_create(const struct leddisp_row *row, struct device *dev)
{
	struct leddisp_content *content = kzalloc(sizeof(*content), GFP_KERNEL);
	int ret;

	if (!content)
		return ERR_PTR(-ENOMEM);

	content->row = row;
	content->view.max_level = LEDDISP_FULL;

	ret = read_defaults(content, dev);
	if (ret) {
		leddisp_content_destroy(content);
		return ERR_PTR(ret);
	}

	return content;
}

void leddisp_content_destroy(struct leddisp_content *content)
{
	kfree(content->message);
	kfree(content->blink);
	kfree(content->pixels);
	kfree(content->digits);
	kfree(content->canvas);
	kfree(content);
}
