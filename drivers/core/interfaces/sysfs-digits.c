// SPDX-License-Identifier: GPL-2.0-only
/* The files that have a word for each digit. */

#include "directory.h"
#include "hexlist.h"
#include "sysfs.h"

static ssize_t segments_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct leddisp *disp = leddisp_of(dev);
	const struct leddisp_digit *digits;
	int len = 0;

	guard(mutex)(&disp->row.lock);

	digits = leddisp_content_digits(disp->content);
	for (unsigned int i = 0; i < disp->row.layout->num_digits; i++)
		len += sysfs_emit_at(buf, len, "%0*x ", 2 * DIV_ROUND_UP(digits[i].num_segments, 8),
				     leddisp_digit_read(&digits[i], leddisp_frame_levels(disp->frame)));
	buf[len - 1] = '\n';

	return len;
}

static ssize_t segments_store(struct device *dev, struct device_attribute *attr,
			      const char *buf, size_t count)
{
	struct leddisp *disp = leddisp_of(dev);
	u32 patterns[LEDDISP_MAX_DIGITS];
	int ret;

	guard(mutex)(&disp->row.lock);

	ret = leddisp_hexlist_parse(buf, count, patterns, disp->row.layout->num_digits);
	if (ret < 0)
		return ret;

	return leddisp_content_set_patterns(disp->content, patterns) ?:
	       leddisp_frame_update(disp->frame) ?: count;
}
static DEVICE_ATTR_RW(segments);

static ssize_t digit_layout_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct leddisp *disp = leddisp_of(dev);
	const struct leddisp_digit *digits;
	int len = 0;

	guard(mutex)(&disp->row.lock);

	digits = leddisp_content_digits(disp->content);
	for (unsigned int i = 0; i < disp->row.layout->num_digits; i++)
		len += sysfs_emit_at(buf, len, "%u%s%s ", digits[i].num_segments,
				     digits[i].dot == LEDDISP_UNWIRED ? "" : ".",
				     digits[i].colon == LEDDISP_UNWIRED ? "" : ":");
	buf[len - 1] = '\n';

	return len;
}
static DEVICE_ATTR_RO(digit_layout);

static struct attribute *digits_attrs[] = {
	&dev_attr_segments.attr,
	&dev_attr_digit_layout.attr,
	NULL
};

static umode_t digits_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	return leddisp_of(kobj_to_dev(kobj))->row.layout->num_digits ? attr->mode : 0;
}

const struct attribute_group leddisp_digits_group = {
	.attrs = digits_attrs,
	.is_visible = digits_is_visible,
};
