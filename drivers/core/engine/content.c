// SPDX-License-Identifier: GPL-2.0-only
/* What was last written to a display, and the canvas drawn from it. */

#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/property.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "../display.h"

#define DIGIT_STEP_MS	500
#define COLUMN_STEP_MS	80
#define WHITE		0xffffff

static const SEG7_DEFAULT_MAP(default_seg7);
static const SEG14_DEFAULT_MAP(default_seg14);

static void shape_text(struct leddisp_content *content)
{
	struct leddisp_cell cells[LEDDISP_MAX_DIGITS];
	const struct leddisp_text *text = &content->pen.text;

	content->scrolls = !leddisp_cells_fit(text, &content->marks, content->pen.align_right,
					      cells);
	if (content->scrolls)
		content->next_position = leddisp_cells_scroll(text, &content->marks,
							      content->position, cells);

	for (unsigned int i = 0; i < content->marks.digits; i++)
		content->patterns[i] = leddisp_digit_pattern(&content->digits[i], &content->maps,
							     cells[i]);
}

void leddisp_content_draw(struct leddisp *disp)
{
	struct leddisp_content *content = &disp->content;

	content->scrolls = false;

	if (content->source != LEDDISP_SOURCE_OUTPUTS) {
		memset(content->canvas, 0, disp->num_outputs);

		if (content->source == LEDDISP_SOURCE_TEXT && disp->layout.num_digits)
			shape_text(content);

		for (unsigned int i = 0; i < disp->layout.num_digits; i++)
			leddisp_digit_draw(&content->digits[i], content->patterns[i],
					   content->view.max_level, content->canvas);

		if (content->show_pixels)
			leddisp_view_draw_pixels(&content->view, content->pixels, content->canvas);
		else if (leddisp_text_on_matrix(disp))
			content->next_position =
				leddisp_view_draw_text(&content->view, &content->pen,
						       content->position, &content->scrolls,
						       content->canvas);
	}

	if (!content->scrolls || !content->step_ms)
		content->step_due = KTIME_MAX;
	else if (content->step_due == KTIME_MAX)
		content->step_due = ktime_add_ms(ktime_get(), content->step_ms);
}

static void clear_text(struct leddisp_content *content, enum leddisp_source source)
{
	kfree(content->message);
	content->message = NULL;
	content->pen.text = (struct leddisp_text){};
	content->position = 0;
	content->step_due = KTIME_MAX;
	content->source = source;
}

int leddisp_content_set_text(struct leddisp *disp, const char *bytes, size_t len)
{
	struct leddisp_content *content = &disp->content;
	ssize_t count = leddisp_text_decode(bytes, len, NULL);
	size_t kept = leddisp_text_chomp(bytes, len);
	char *message;
	u8 *glyphs;

	if (count < 0)
		return count;

	/* The glyphs follow the message and its terminator. */
	message = kzalloc(kept + 1 + count, GFP_KERNEL);
	if (!message)
		return -ENOMEM;

	memcpy(message, bytes, kept);
	glyphs = (u8 *)message + kept + 1;
	leddisp_text_decode(bytes, len, glyphs);

	clear_text(content, LEDDISP_SOURCE_TEXT);
	content->message = message;
	content->pen.text = (struct leddisp_text){ .glyphs = glyphs, .len = count };
	if (leddisp_text_on_matrix(disp))
		content->show_pixels = false;
	leddisp_content_draw(disp);

	return 0;
}

int leddisp_content_set_patterns(struct leddisp *disp, const u32 *patterns)
{
	struct leddisp_content *content = &disp->content;

	for (unsigned int i = 0; i < disp->layout.num_digits; i++)
		if (!leddisp_digit_accepts(&content->digits[i], patterns[i]))
			return -ERANGE;

	clear_text(content, LEDDISP_SOURCE_PATTERNS);
	memcpy(content->patterns, patterns, disp->layout.num_digits * sizeof(*patterns));
	leddisp_content_draw(disp);

	return 0;
}

int leddisp_content_set_outputs(struct leddisp *disp, const u32 *masks)
{
	const struct leddisp_geometry *geometry = &disp->chip->geometry;
	struct leddisp_content *content = &disp->content;
	u8 *level = content->canvas;

	for (unsigned int grid = 0; grid < geometry->grids; grid++)
		if (masks[grid] & ~disp->chip->available[grid])
			return -ERANGE;

	clear_text(content, LEDDISP_SOURCE_OUTPUTS);
	content->show_pixels = false;
	for (unsigned int grid = 0; grid < geometry->grids; grid++)
		for (unsigned int line = 0; line < geometry->lines; line++)
			*level++ = masks[grid] & BIT(line) ? geometry->max_level : 0;

	return 0;
}

void leddisp_content_set_pixels(struct leddisp *disp, const void *pixels)
{
	struct leddisp_content *content = &disp->content;

	if (leddisp_text_on_matrix(disp) || content->source == LEDDISP_SOURCE_OUTPUTS)
		clear_text(content, LEDDISP_SOURCE_TEXT);

	memcpy(content->pixels, pixels, leddisp_matrix_size(&disp->layout.matrix));
	content->show_pixels = true;
	leddisp_content_draw(disp);
}

static int rotate(struct leddisp *disp, unsigned int rotation)
{
	struct leddisp_content *content = &disp->content;
	unsigned int count = disp->layout.num_digits;

	if (rotation >= 360 || rotation % (leddisp_text_on_matrix(disp) ? 90 : 180))
		return -EINVAL;

	content->view.rotation = rotation;
	for (unsigned int i = 0; i < count; i++)
		leddisp_digit_view(&disp->layout, rotation == 180, i, &content->digits[i]);
	leddisp_digit_marks(content->digits, count, &content->marks);

	/* Turning a display moves its dots, so text may start or stop fitting. */
	content->position = 0;
	leddisp_content_draw(disp);

	return 0;
}

int leddisp_content_set_rotation(struct leddisp *disp, unsigned int rotation)
{
	const struct leddisp_matrix *matrix = &disp->layout.matrix;

	/* A framebuffer cannot change its shape under its users. */
	if (matrix->width != matrix->height && rotation % 180 != disp->content.view.rotation % 180)
		return -EINVAL;

	return rotate(disp, rotation);
}

void leddisp_content_set_step(struct leddisp *disp, unsigned int step_ms)
{
	disp->content.step_ms = step_ms;
	disp->content.step_due = KTIME_MAX;
	leddisp_content_draw(disp);
}

/* Scroll a step if one is due. */
void leddisp_content_tick(struct leddisp *disp, ktime_t now)
{
	struct leddisp_content *content = &disp->content;

	if (ktime_before(now, content->step_due))
		return;

	/* Keep the beat, but do not race to make up for steps that were missed. */
	content->step_due = ktime_add_ms(content->step_due, content->step_ms);
	if (ktime_before(content->step_due, now))
		content->step_due = KTIME_MAX;

	content->position = content->next_position;
	leddisp_content_draw(disp);
}

static void content_release(void *content)
{
	clear_text(content, LEDDISP_SOURCE_TEXT);
}

static int content_read_defaults(struct leddisp *disp)
{
	struct leddisp_content *content = &disp->content;
	struct device *dev = disp->chip->dev;
	const char *message = "";
	u32 rotation = 0;
	int ret;

	content->view.gamma = device_property_read_bool(dev, "gamma-correction");

	device_property_read_u32(dev, "rotation", &rotation);
	if (rotate(disp, rotation))
		return dev_err_probe(dev, -EINVAL, "rotation %u is not possible on this display\n",
				     rotation);

	device_property_read_string(dev, "default-message", &message);
	ret = leddisp_content_set_text(disp, message, strlen(message));
	if (ret && ret != -ENOMEM)
		return dev_err_probe(dev, ret, "default-message must be UTF-8 of up to %u bytes\n",
				     LEDDISP_MAX_TEXT);

	return ret;
}

int devm_leddisp_content_init(struct leddisp *disp)
{
	struct leddisp_content *content = &disp->content;
	unsigned int digits = disp->layout.num_digits;
	struct device *dev = disp->chip->dev;

	content->canvas = devm_kzalloc(dev, disp->num_outputs, GFP_KERNEL);
	content->digits = devm_kcalloc(dev, digits, sizeof(*content->digits), GFP_KERNEL);
	content->patterns = devm_kcalloc(dev, digits, sizeof(*content->patterns), GFP_KERNEL);
	content->pixels = devm_kzalloc(dev, leddisp_matrix_size(&disp->layout.matrix), GFP_KERNEL);
	if (!content->canvas || !content->digits || !content->patterns || !content->pixels)
		return -ENOMEM;

	content->maps.seg7 = default_seg7;
	content->maps.seg14 = default_seg14;
	content->step_ms = leddisp_text_on_matrix(disp) ? COLUMN_STEP_MS : DIGIT_STEP_MS;
	content->pen.color = WHITE;
	content->view.matrix = &disp->layout.matrix;
	content->view.max_level = disp->chip->geometry.max_level;

	return devm_add_action(dev, content_release, content) ?: content_read_defaults(disp);
}

/* Find the outputs of the pixel that the viewer sees at @x, @y; return how many. */
int leddisp_pixel_outputs(struct leddisp_chip *chip, unsigned int x, unsigned int y,
			  const u16 **outputs)
{
	const struct leddisp_view *view = &chip->display->content.view;

	if (x >= leddisp_view_width(view) || y >= leddisp_view_height(view))
		return -ERANGE;

	*outputs = leddisp_view_outputs(view, x, y);

	return view->matrix->channels;
}
EXPORT_SYMBOL_LEDDISP(leddisp_pixel_outputs);
