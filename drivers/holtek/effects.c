// SPDX-License-Identifier: GPL-2.0-only
/* The sysfs files of the effects that the chip runs by itself. */

#include <linux/bitfield.h>
#include <linux/bitrev.h>
#include <linux/device.h>
#include <linux/kernel.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "ht16d35.h"

/* The HT16D35s among a display's chips. */
struct panel {
	struct leddisp_row *row;
	struct ht16d35 *chips[HT_MAX_CHIPS];
	unsigned int num_chips;
};

/*
 * A write edits copies, which replace the chips' effects only if all of it is
 * right. The first copy has the settings, and each has its chip's RAM.
 */
struct edit {
	struct panel panel;
	struct ht16d35_effects *effects;
	const struct effect_attribute *attr;
	char **words;
	int count;
};

struct effect_attribute {
	struct device_attribute attr;
	int (*parse)(struct edit *edit);
	ssize_t (*emit)(const struct panel *panel, const struct effect_attribute *attr,
			char *buf);
	const char *const *choices;
	size_t offset;	/* of a choice's index in the effects */
	u8 mode;	/* a table's HT_MODE bit */
};

typedef void dot_setter(struct ht16d35_effect_ram *ram, unsigned int dot, u8 value);

static void find_chips(struct panel *panel, struct leddisp_row *row)
{
	*panel = (struct panel){ .row = row };
	for (unsigned int i = 0; i < row->num_chips; i++)
		if (row->chips[i]->group == &ht16d35_effects_group)
			panel->chips[panel->num_chips++] = to_ht16d35(row->chips[i]);
}

static const char *const pulses[] = { "off", "blink", "fade", NULL };
static const char *const periods[] = { "1", "2", "4", NULL };
static const char *const delays[] = { "0", "1", "2", "3", NULL };
static const char *const switches[] = { "off", "on", NULL };
static const char *const x_directions[] = { "off", "left", "right", NULL };
static const char *const y_directions[] = { "off", "up", "down", NULL };
static const char *const frame_counts[] = {
	"16", "32", "48", "64", "80", "96", "112", "128",
	"144", "160", "176", "192", "208", "224", "240", "256", NULL
};

/* Take the next word, and return its index among @choices. */
static int take_choice(struct edit *edit, const char *const *choices)
{
	if (!edit->count)
		return -EINVAL;

	edit->count--;

	return match_string(choices, -1, *edit->words++);
}

static int take_number(struct edit *edit, unsigned int base, unsigned int limit)
{
	unsigned int value;

	if (!edit->count || kstrtouint(*edit->words, base, &value))
		return -EINVAL;

	edit->count--;
	edit->words++;

	return value < limit ? value : -ERANGE;
}

static int parse_choice(struct edit *edit)
{
	int index = take_choice(edit, edit->attr->choices);

	if (index < 0)
		return index;

	((u8 *)edit->effects)[edit->attr->offset] = index;

	return edit->count ? -EINVAL : 0;
}

static ssize_t emit_choice(const struct panel *panel, const struct effect_attribute *attr,
			   char *buf)
{
	const struct ht16d35_effects *effects = &panel->chips[0]->effects;

	return sysfs_emit(buf, "%s\n", attr->choices[((const u8 *)effects)[attr->offset]]);
}

/* Take "all", "output GRID ROW" or "pixel X Y". Return how many outputs, or 0 for all. */
static int take_target(struct edit *edit, u16 outputs[LEDDISP_MAX_CHANNELS])
{
	static const char *const kinds[] = { "all", "output", "pixel", NULL };
	int kind = take_choice(edit, kinds), a, b;

	if (kind <= 0)
		return kind;

	a = take_number(edit, 10, U16_MAX);
	b = take_number(edit, 10, U16_MAX);
	if (a < 0 || b < 0)
		return a < 0 ? a : b;

	if (kind == 1) {
		for (unsigned int i = 0; i < edit->panel.num_chips && b < HT_ROWS; i++) {
			const struct leddisp_chip *chip = &edit->panel.chips[i]->chip;
			unsigned int com = a - chip->first_grid;

			outputs[0] = chip->first_output + com * HT_ROWS + b;
			if (com < HT_COMS && chip->available[com] & BIT(b))
				return 1;
		}

		return -ERANGE;
	}

	return leddisp_pixel_outputs(edit->panel.row, a, b, outputs);
}

/* Apply any number of "TARGET VALUE" commands. */
static int parse_dots(struct edit *edit, int (*take_value)(struct edit *edit), dot_setter *set)
{
	do {
		u16 outputs[LEDDISP_MAX_CHANNELS];
		int count, value;

		count = take_target(edit, outputs);
		value = count < 0 ? count : take_value(edit);
		if (value < 0)
			return value;

		for (unsigned int i = 0; i < edit->panel.num_chips; i++) {
			unsigned int first = edit->panel.chips[i]->chip.first_output;

			for (int n = 0; n < (count ?: HT_DOTS); n++) {
				unsigned int dot = count ? outputs[n] - first : n;

				if (dot < HT_DOTS)
					set(&edit->effects[i].ram, dot, value);
			}
		}
	} while (edit->count);

	edit->effects->modes &= ~(HT_MODE_DOT_PULSE | HT_MODE_MASK);
	for (unsigned int i = 0; i < edit->panel.num_chips; i++) {
		const struct ht16d35_effect_ram *ram = &edit->effects[i].ram;

		if (memchr_inv(ram->fade, 0, sizeof(ram->fade)))
			edit->effects->modes |= HT_MODE_DOT_PULSE;
		if (memchr_inv(ram->mask, 0, sizeof(ram->mask)))
			edit->effects->modes |= HT_MODE_MASK;
	}

	return 0;
}

static int take_dot_pulse(struct edit *edit)
{
	int pulse = take_choice(edit, pulses), period, delay;

	if (pulse <= HT_OFF)
		return pulse;

	period = take_choice(edit, periods);
	delay = take_choice(edit, delays);
	if (period < 0 || delay < 0)
		return -EINVAL;

	return (pulse == HT_FADING ? HT_DOT_FADE : 0) | FIELD_PREP(HT_DOT_PERIOD, period + 1) |
	       FIELD_PREP(HT_DOT_DELAY, delay);
}

static void set_dot_pulse(struct ht16d35_effect_ram *ram, unsigned int dot, u8 value)
{
	ram->fade[dot] = value;
}

static int parse_dot_pulse(struct edit *edit)
{
	return parse_dots(edit, take_dot_pulse, set_dot_pulse);
}

static ssize_t emit_dot_pulse(const struct panel *panel,
			      const struct effect_attribute *attr, char *buf)
{
	int len = 0;

	for (unsigned int i = 0; i < panel->num_chips; i++)
		for (unsigned int dot = 0; dot < HT_DOTS; dot += HT_ROWS)
			len += sysfs_emit_at(buf, len, "%*ph\n", HT_ROWS,
					     &panel->chips[i]->effects.ram.fade[dot]);

	return len;
}

static int take_switch(struct edit *edit)
{
	return take_choice(edit, switches);
}

static void set_mask(struct ht16d35_effect_ram *ram, unsigned int dot, u8 on)
{
	u8 bit = 0x80 >> (dot / HT_ROWS);

	ram->mask[dot % HT_ROWS] = (ram->mask[dot % HT_ROWS] & ~bit) | (on ? bit : 0);
}

static int parse_mask(struct edit *edit)
{
	return parse_dots(edit, take_switch, set_mask);
}

static ssize_t emit_mask(const struct panel *panel, const struct effect_attribute *attr,
			 char *buf)
{
	unsigned int grids = panel->num_chips * HT_COMS;
	int len = 0;

	for (unsigned int grid = 0; grid < grids; grid++) {
		const u8 *mask = panel->chips[grid / HT_COMS]->effects.ram.mask;
		u32 rows = 0;

		for (unsigned int row = 0; row < HT_ROWS; row++)
			if (mask[row] & 0x80 >> grid % HT_COMS)
				rows |= BIT(row);

		len += sysfs_emit_at(buf, len, "%08x%c", rows, grid + 1 < grids ? ' ' : '\n');
	}

	return len;
}

/* Take "off", or a table for each chip. UCOM has COM masks in hex, USEG has ROW numbers. */
static int parse_table(struct edit *edit)
{
	bool ucom = edit->attr->mode == HT_MODE_UCOM;
	unsigned int size = ucom ? HT_COMS : HT_ROWS;

	edit->effects->modes &= ~edit->attr->mode;
	if (edit->count == 1 && !strcmp(edit->words[0], "off"))
		return 0;

	if (edit->count != edit->panel.num_chips * size)
		return -EINVAL;

	edit->effects->modes |= edit->attr->mode;
	for (unsigned int i = 0; edit->count; i++) {
		struct ht16d35_effect_ram *ram = &edit->effects[i / size].ram;
		int value = ucom ? take_number(edit, 16, BIT(HT_COMS)) :
				   take_number(edit, 10, HT_ROWS);

		if (value < 0)
			return value;

		if (ucom)
			ram->ucom[i % size] = bitrev8(value);
		else
			ram->useg[i % size] = value;
	}

	return 0;
}

static ssize_t emit_table(const struct panel *panel, const struct effect_attribute *attr,
			  char *buf)
{
	bool ucom = attr->mode == HT_MODE_UCOM;
	unsigned int size = ucom ? HT_COMS : HT_ROWS;
	int len = 0;

	if (!(panel->chips[0]->effects.modes & attr->mode))
		return sysfs_emit(buf, "off\n");

	for (unsigned int i = 0; i < panel->num_chips * size; i++) {
		const struct ht16d35_effect_ram *ram = &panel->chips[i / size]->effects.ram;

		len += sysfs_emit_at(buf, len, ucom ? "%02x%c" : "%u%c",
				     ucom ? bitrev8(ram->ucom[i % size]) : ram->useg[i % size],
				     (i + 1) % size ? ' ' : '\n');
	}

	return len;
}

static int refuse(const struct ht16d35 *ht, int error, const char *why)
{
	dev_info_ratelimited(ht->chip.dev, "effect refused: %s\n", why);

	return error;
}

/* What the datasheet calls invalid, or advises against. */
static int check(const struct ht16d35 *ht, const struct ht16d35_effects *effects)
{
	bool scrolling = effects->scroll_x || effects->scroll_y;

	if (ht->binary && effects->modes & (HT_MODE_DOT_PULSE | HT_MODE_MASK))
		return refuse(ht, -EOPNOTSUPP, "dot_pulse and mask need gray mode");

	if (ht->cascaded && (scrolling || effects->modes & HT_MODE_DOT_PULSE))
		return refuse(ht, -EOPNOTSUPP, "a cascade can neither scroll nor use dot_pulse");

	if (scrolling && effects->modes & (HT_MODE_DOT_PULSE | HT_MODE_UCOM | HT_MODE_USEG))
		return refuse(ht, -EBUSY, "scrolling excludes dot_pulse, ucom and useg");

	return 0;
}

static int apply(struct edit *edit, struct leddisp_row *row)
{
	struct panel *panel = &edit->panel;
	int ret;

	guard(mutex)(&row->lock);

	find_chips(panel, row);
	for (unsigned int i = 0; i < panel->num_chips; i++)
		edit->effects[i] = panel->chips[i]->effects;

	ret = edit->attr->parse(edit);
	for (unsigned int i = 0; i < panel->num_chips && !ret; i++)
		ret = check(panel->chips[i], edit->effects);
	if (ret)
		return ret;

	for (unsigned int i = 0; i < panel->num_chips; i++) {
		panel->chips[i]->effects = edit->effects[0];
		panel->chips[i]->effects.ram = edit->effects[i].ram;
	}

	return leddisp_update(row);
}

static ssize_t effect_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct edit edit = { .attr = container_of(attr, struct effect_attribute, attr) };
	char **words;
	int ret;

	/* sysfs cuts a longer write into pieces, and a command with it. */
	if (count >= PAGE_SIZE)
		return -EMSGSIZE;

	if (memchr(buf, '\0', count))
		return -EINVAL;

	words = argv_split(GFP_KERNEL, buf, &edit.count);
	if (!words)
		return -ENOMEM;

	edit.words = words;
	edit.effects = kcalloc(HT_MAX_CHIPS, sizeof(*edit.effects), GFP_KERNEL);
	ret = edit.effects ? apply(&edit, leddisp_row_of(dev)) : -ENOMEM;
	kfree(edit.effects);
	argv_free(words);

	return ret ?: count;
}

static ssize_t effect_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct effect_attribute *effect = container_of(attr, struct effect_attribute, attr);
	struct leddisp_row *row = leddisp_row_of(dev);
	struct panel panel;

	guard(mutex)(&row->lock);

	find_chips(&panel, row);

	return effect->emit(&panel, effect, buf);
}

#define EFFECT(name, _parse, _emit, ...)				\
struct effect_attribute effect_##name = {				\
	.attr = __ATTR(name, 0644, effect_show, effect_store),		\
	.parse = _parse, .emit = _emit, __VA_ARGS__			\
}

#define CHOICE(name, _choices, field)					\
	EFFECT(name, parse_choice, emit_choice, .choices = _choices,	\
	       .offset = offsetof(struct ht16d35_effects, field))

static CHOICE(pulse, pulses, pulse);
static CHOICE(pulse_period, periods, pulse_period);
static CHOICE(scroll_x, x_directions, scroll_x);
static CHOICE(scroll_y, y_directions, scroll_y);
static CHOICE(scroll_x_frames, frame_counts, speed_x);
static CHOICE(scroll_y_frames, frame_counts, speed_y);
static EFFECT(dot_pulse, parse_dot_pulse, emit_dot_pulse);
static EFFECT(mask, parse_mask, emit_mask);
static EFFECT(ucom, parse_table, emit_table, .mode = HT_MODE_UCOM);
static EFFECT(useg, parse_table, emit_table, .mode = HT_MODE_USEG);

static ssize_t frame_us_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", ht16d35_frame_us(to_ht16d35(leddisp_row_of(dev)->chips[0])));
}
static DEVICE_ATTR_RO(frame_us);

static struct attribute *effects_attrs[] = {
	&effect_pulse.attr.attr,
	&effect_pulse_period.attr.attr,
	&effect_scroll_x.attr.attr,
	&effect_scroll_y.attr.attr,
	&effect_scroll_x_frames.attr.attr,
	&effect_scroll_y_frames.attr.attr,
	&effect_dot_pulse.attr.attr,
	&effect_mask.attr.attr,
	&effect_ucom.attr.attr,
	&effect_useg.attr.attr,
	&dev_attr_frame_us.attr,
	NULL
};

const struct attribute_group ht16d35_effects_group = {
	.name = "effects",
	.attrs = effects_attrs,
};
