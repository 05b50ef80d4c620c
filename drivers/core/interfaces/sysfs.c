// SPDX-License-Identifier: GPL-2.0-only
/* A display's files beyond the linedisp ABI. */

#include <linux/device.h>
#include <linux/kstrtox.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "hexlist.h"
#include "sysfs.h"

/* End a store that has changed how the content is drawn. Needs the lock. */
ssize_t leddisp_sysfs_redraw(struct leddisp *disp, size_t count)
{
	leddisp_content_draw(disp);

	return leddisp_update(disp->chip) ?: count;
}

ssize_t leddisp_sysfs_show_number(struct leddisp *disp, const unsigned int *number, char *buf)
{
	guard(mutex)(&disp->chip->lock);

	return sysfs_emit(buf, "%u\n", *number);
}

ssize_t leddisp_sysfs_store_interval(struct leddisp *disp, const char *buf, size_t count,
				     void (*set)(struct leddisp *disp, unsigned int ms))
{
	unsigned int ms;
	int ret;

	ret = kstrtouint(buf, 10, &ms);
	if (ret)
		return ret;

	guard(mutex)(&disp->chip->lock);

	set(disp, ms);
	leddisp_frame_kick(disp);

	return count;
}

static ssize_t emit_hex(char *buf, int len, u32 value, unsigned int bits, bool last)
{
	return len + sysfs_emit_at(buf, len, "%0*x%c", 2 * DIV_ROUND_UP(bits, 8), value,
				   last ? '\n' : ' ');
}

static ssize_t segments_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct leddisp *disp = leddisp_of(dev);
	unsigned int count = disp->layout.num_digits;
	int len = 0;

	guard(mutex)(&disp->chip->lock);

	for (unsigned int i = 0; i < count; i++) {
		const struct leddisp_digit *digit = &disp->content.digits[i];

		len = emit_hex(buf, len, leddisp_digit_read(digit, disp->frame.levels),
			       digit->num_segments, i + 1 == count);
	}

	return len;
}

static ssize_t segments_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct leddisp *disp = leddisp_of(dev);
	u32 patterns[LEDDISP_MAX_DIGITS];
	int ret;

	ret = leddisp_hexlist_parse(buf, count, patterns, disp->layout.num_digits);
	if (ret < 0)
		return ret;

	guard(mutex)(&disp->chip->lock);

	return leddisp_content_set_patterns(disp, patterns) ?: leddisp_update(disp->chip) ?: count;
}
static DEVICE_ATTR_RW(segments);

static ssize_t digit_layout_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct leddisp *disp = leddisp_of(dev);
	unsigned int count = disp->layout.num_digits;
	int len = 0;

	guard(mutex)(&disp->chip->lock);

	for (unsigned int i = 0; i < count; i++) {
		const struct leddisp_digit *digit = &disp->content.digits[i];

		len += sysfs_emit_at(buf, len, "%u%s%s%c", digit->num_segments,
				     digit->dot == LEDDISP_UNWIRED ? "" : ".",
				     digit->colon == LEDDISP_UNWIRED ? "" : ":",
				     i + 1 == count ? '\n' : ' ');
	}

	return len;
}
static DEVICE_ATTR_RO(digit_layout);

static ssize_t outputs_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct leddisp *disp = leddisp_of(dev);
	const struct leddisp_geometry *geometry = &disp->chip->geometry;
	const u8 *level = disp->frame.levels;
	int len = 0;

	guard(mutex)(&disp->chip->lock);

	for (unsigned int grid = 0; grid < geometry->grids; grid++) {
		u32 mask = 0;

		for (unsigned int line = 0; line < geometry->lines; line++)
			mask |= *level++ ? BIT(line) : 0;

		len = emit_hex(buf, len, mask, geometry->lines, grid + 1 == geometry->grids);
	}

	return len;
}

static ssize_t outputs_store(struct device *dev, struct device_attribute *attr,
			     const char *buf, size_t count)
{
	struct leddisp *disp = leddisp_of(dev);
	u32 masks[LEDDISP_MAX_GRIDS];
	int ret;

	ret = leddisp_hexlist_parse(buf, count, masks, disp->chip->geometry.grids);
	if (ret < 0)
		return ret;

	leddisp_fb_settle(disp);

	guard(mutex)(&disp->chip->lock);

	return leddisp_content_set_outputs(disp, masks) ?: leddisp_update(disp->chip) ?: count;
}
static DEVICE_ATTR_RW(outputs);

static ssize_t available_outputs_show(struct device *dev, struct device_attribute *attr,
				      char *buf)
{
	const struct leddisp_chip *chip = leddisp_of(dev)->chip;
	int len = 0;

	for (unsigned int grid = 0; grid < chip->geometry.grids; grid++)
		len = emit_hex(buf, len, chip->available[grid], chip->geometry.lines,
			       grid + 1 == chip->geometry.grids);

	return len;
}
static DEVICE_ATTR_RO(available_outputs);

static const char *const alignments[] = { [false] = "left", [true] = "right" };

static ssize_t align_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct leddisp *disp = leddisp_of(dev);

	guard(mutex)(&disp->chip->lock);

	return sysfs_emit(buf, "%s\n", alignments[disp->content.pen.align_right]);
}

static ssize_t align_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct leddisp *disp = leddisp_of(dev);
	int right = sysfs_match_string(alignments, buf);

	if (right < 0)
		return right;

	guard(mutex)(&disp->chip->lock);

	disp->content.pen.align_right = right;

	return leddisp_sysfs_redraw(disp, count);
}
static DEVICE_ATTR_RW(align);

static ssize_t rotate_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct leddisp *disp = leddisp_of(dev);

	return leddisp_sysfs_show_number(disp, &disp->content.view.rotation, buf);
}

static ssize_t rotate_store(struct device *dev, struct device_attribute *attr,
			    const char *buf, size_t count)
{
	struct leddisp *disp = leddisp_of(dev);
	unsigned int rotation;
	int ret;

	ret = kstrtouint(buf, 10, &rotation);
	if (ret)
		return ret;

	guard(mutex)(&disp->chip->lock);

	return leddisp_content_set_rotation(disp, rotation) ?: leddisp_update(disp->chip) ?: count;
}
static DEVICE_ATTR_RW(rotate);

static ssize_t text_color_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct leddisp *disp = leddisp_of(dev);

	guard(mutex)(&disp->chip->lock);

	return sysfs_emit(buf, "%06x\n", disp->content.pen.color);
}

static ssize_t text_color_store(struct device *dev, struct device_attribute *attr,
				const char *buf, size_t count)
{
	struct leddisp *disp = leddisp_of(dev);
	u32 color;
	int ret;

	ret = kstrtou32(buf + (buf[0] == '#'), 16, &color);
	if (ret)
		return ret;

	if (color >> 24)
		return -ERANGE;

	guard(mutex)(&disp->chip->lock);

	disp->content.pen.color = color;

	return leddisp_sysfs_redraw(disp, count);
}
static DEVICE_ATTR_RW(text_color);

static ssize_t gamma_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct leddisp *disp = leddisp_of(dev);

	guard(mutex)(&disp->chip->lock);

	return sysfs_emit(buf, "%d\n", disp->content.view.gamma);
}

static ssize_t gamma_store(struct device *dev, struct device_attribute *attr,
			   const char *buf, size_t count)
{
	struct leddisp *disp = leddisp_of(dev);
	int on = sysfs_streq(buf, "1");

	if (!on && !sysfs_streq(buf, "0"))
		return -EINVAL;

	guard(mutex)(&disp->chip->lock);

	disp->content.view.gamma = on;

	return leddisp_sysfs_redraw(disp, count);
}
static DEVICE_ATTR_RW(gamma);

static ssize_t refresh_interval_ms_show(struct device *dev, struct device_attribute *attr,
					char *buf)
{
	struct leddisp *disp = leddisp_of(dev);

	return leddisp_sysfs_show_number(disp, &disp->frame.refresh_ms, buf);
}

static ssize_t refresh_interval_ms_store(struct device *dev, struct device_attribute *attr,
					 const char *buf, size_t count)
{
	return leddisp_sysfs_store_interval(leddisp_of(dev), buf, count, leddisp_frame_set_refresh);
}
static DEVICE_ATTR_RW(refresh_interval_ms);

static ssize_t chip_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n", leddisp_of(dev)->chip->name);
}
static DEVICE_ATTR_RO(chip);

static ssize_t status_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct leddisp *disp = leddisp_of(dev);

	guard(mutex)(&disp->chip->lock);

	return sysfs_emit(buf, "%s\n", disp->frame.error ? disp->frame.why : "ok");
}
static DEVICE_ATTR_RO(status);

static struct attribute *display_attrs[] = {
	&dev_attr_segments.attr,
	&dev_attr_digit_layout.attr,
	&dev_attr_outputs.attr,
	&dev_attr_available_outputs.attr,
	&dev_attr_align.attr,
	&dev_attr_rotate.attr,
	&dev_attr_text_color.attr,
	&dev_attr_gamma.attr,
	&dev_attr_refresh_interval_ms.attr,
	&dev_attr_chip.attr,
	&dev_attr_status.attr,
	NULL
};

static umode_t display_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct leddisp *disp = leddisp_of(kobj_to_dev(kobj));
	bool visible = true;

	if (attr == &dev_attr_segments.attr || attr == &dev_attr_digit_layout.attr)
		visible = disp->layout.num_digits;
	else if (attr == &dev_attr_align.attr || attr == &dev_attr_rotate.attr)
		visible = leddisp_has_text(disp);
	else if (attr == &dev_attr_text_color.attr)
		visible = leddisp_text_on_matrix(disp);
	else if (attr == &dev_attr_gamma.attr)
		visible = leddisp_has_matrix(disp);

	return visible ? attr->mode : 0;
}

const struct attribute_group leddisp_display_group = {
	.attrs = display_attrs,
	.is_visible = display_is_visible,
};
